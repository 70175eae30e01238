<?xml version="1.0" encoding="UTF-8"?>
<!--
  Releases one design revision through Proofload's gate. See docs/plm.md.

  Engine beans:  proofloadUrl, and proofloadToken with the role submitter.
  Variables:     designFile (its text), and design, revision and changeOrder, each URL-encoded.
-->
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:flowable="http://flowable.org/bpmn"
             targetNamespace="urn:proofload:examples">
  <process id="designRelease" name="Design release" isExecutable="true">
    <startEvent id="start"/>
    <sequenceFlow id="start-submit" sourceRef="start" targetRef="submit"/>

    <serviceTask id="submit" name="Submit the design" flowable:type="http">
      <extensionElements>
        <flowable:field name="requestMethod" stringValue="POST"/>
        <flowable:field name="requestUrl" expression="${proofloadUrl}/api/v1/submissions?reference=${changeOrder}"/>
        <flowable:field name="requestHeaders" expression="Authorization: Bearer ${proofloadToken}"/>
        <flowable:field name="requestBody" expression="${designFile}"/>
        <flowable:field name="requestBodyEncoding" stringValue="UTF-8"/>
        <flowable:field name="failStatusCodes" stringValue="3XX,4XX,5XX"/>
        <flowable:field name="responseVariableName" stringValue="submission"/>
        <flowable:field name="saveResponseVariableAsJson" stringValue="true"/>
      </extensionElements>
    </serviceTask>
    <sequenceFlow id="submit-pause" sourceRef="submit" targetRef="pause"/>

    <intermediateCatchEvent id="pause">
      <timerEventDefinition>
        <timeDuration>PT1S</timeDuration>
      </timerEventDefinition>
    </intermediateCatchEvent>
    <sequenceFlow id="pause-poll" sourceRef="pause" targetRef="poll"/>
    <serviceTask id="poll" name="Ask how far it is" flowable:type="http">
      <extensionElements>
        <flowable:field name="requestMethod" stringValue="GET"/>
        <flowable:field name="requestUrl" expression="${proofloadUrl}/api/v1/submissions/${submission.id}"/>
        <flowable:field name="requestHeaders" expression="Authorization: Bearer ${proofloadToken}"/>
        <flowable:field name="failStatusCodes" stringValue="3XX,4XX,5XX"/>
        <flowable:field name="responseVariableName" stringValue="submission"/>
        <flowable:field name="saveResponseVariableAsJson" stringValue="true"/>
      </extensionElements>
    </serviceTask>
    <sequenceFlow id="poll-ended" sourceRef="poll" targetRef="ended"/>
    <exclusiveGateway id="ended" default="ended-rework"/>
    <sequenceFlow id="ended-pause" sourceRef="ended" targetRef="pause">
      <conditionExpression>${submission.state == 'QUEUED' or submission.state == 'RUNNING'}</conditionExpression>
    </sequenceFlow>
    <sequenceFlow id="ended-identify" sourceRef="ended" targetRef="identify">
      <conditionExpression>${submission.state == 'DONE'}</conditionExpression>
    </sequenceFlow>
    <sequenceFlow id="ended-rework" sourceRef="ended" targetRef="rework"/>

    <serviceTask id="identify" name="Note the file's digest" flowable:type="http">
      <extensionElements>
        <flowable:field name="requestMethod" stringValue="GET"/>
        <flowable:field name="requestUrl" expression="${proofloadUrl}/api/v1/designs?submission=${submission.id}"/>
        <flowable:field name="requestHeaders" expression="Authorization: Bearer ${proofloadToken}"/>
        <flowable:field name="failStatusCodes" stringValue="3XX,4XX,5XX"/>
        <flowable:field name="responseVariableName" stringValue="stored"/>
        <flowable:field name="saveResponseVariableAsJson" stringValue="true"/>
      </extensionElements>
    </serviceTask>
    <sequenceFlow id="identify-passed" sourceRef="identify" targetRef="passed"/>
    <exclusiveGateway id="passed" default="passed-rework"/>
    <sequenceFlow id="passed-review" sourceRef="passed" targetRef="review">
      <conditionExpression>${submission.verdict == 'PASS'}</conditionExpression>
    </sequenceFlow>
    <sequenceFlow id="passed-rework" sourceRef="passed" targetRef="rework"/>

    <userTask id="rework" name="Rework the design, or ask for a waiver" flowable:candidateGroups="designers">
      <documentation>Set seekWaiver; if it is false, set a new designFile.</documentation>
    </userTask>
    <sequenceFlow id="rework-next" sourceRef="rework" targetRef="next"/>
    <exclusiveGateway id="next" default="next-submit"/>
    <sequenceFlow id="next-review" sourceRef="next" targetRef="review">
      <conditionExpression>${seekWaiver and submission.state == 'DONE'}</conditionExpression>
    </sequenceFlow>
    <sequenceFlow id="next-submit" sourceRef="next" targetRef="submit"/>

    <userTask id="review" name="Waive, approve or reject in Proofload" flowable:candidateGroups="reviewers"/>
    <sequenceFlow id="review-askGate" sourceRef="review" targetRef="askGate"/>
    <serviceTask id="askGate" name="Ask the gate about this very file" flowable:type="http">
      <extensionElements>
        <flowable:field name="requestMethod" stringValue="GET"/>
        <flowable:field name="requestUrl" expression="${proofloadUrl}/api/v1/gate?design=${design}&amp;revision=${revision}&amp;inputDigest=${stored.items[0].inputDigest}"/>
        <flowable:field name="requestHeaders" expression="Authorization: Bearer ${proofloadToken}"/>
        <flowable:field name="failStatusCodes" stringValue="3XX,4XX,5XX"/>
        <flowable:field name="responseVariableName" stringValue="gate"/>
        <flowable:field name="saveResponseVariableAsJson" stringValue="true"/>
      </extensionElements>
    </serviceTask>
    <sequenceFlow id="askGate-open" sourceRef="askGate" targetRef="open"/>
    <exclusiveGateway id="open" default="open-rework"/>
    <sequenceFlow id="open-released" sourceRef="open" targetRef="released">
      <conditionExpression>${gate.open}</conditionExpression>
    </sequenceFlow>
    <sequenceFlow id="open-rework" sourceRef="open" targetRef="rework"/>

    <endEvent id="released" name="Released"/>
  </process>
</definitions>
