# What annotations cannot say. Quarkus merges it with the routes that it finds.
openapi: 3.1.0
info:
  title: Proofload
  description: Checks mechanical designs against code rules, keeps the results, and gates their release.
  version: set at build time
security:
  - token: []
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: An API token, or an access token of the OpenID Connect provider.
  requestBodies:
    DesignFile:
      description: A design file. The content type gives its format; failing that, `file` or the content does.
      required: true
      content:
        application/yaml: {}
        application/json: {}
        application/x-ndjson: {}
        text/csv: {}
        text/tab-separated-values: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/octet-stream: {}
  responses:
    Result:
      description: The result, whatever the verdict, in the format that `format` or `Accept` names.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Result'}
    Problem:
      description: A refusal or a failure, as in RFC 9457. With 429 and 503 comes `Retry-After`.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  schemas:
    Problem:
      type: object
      required: [type, title, status, code, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: A stable name for the sort of fault.}
        detail: {type: string}
        errors: {type: array, items: {$ref: '#/components/schemas/InputError'}}
    InputError:
      type: object
      required: [code, message, path]
      properties:
        code: {type: string}
        message: {type: string}
        path: {type: string}
        file: {type: string}
        line: {type: integer}
        cell: {type: string}
    Result:
      type: object
      required: [formatVersion, engine, ruleSet, verdict, summary, designs]
      properties:
        formatVersion: {type: integer}
        engine: {type: string}
        ruleSet: {type: object, required: [digest], properties: {digest: {type: string}}}
        verdict: {$ref: '#/components/schemas/Verdict'}
        summary: {type: object}
        designs: {type: array, items: {$ref: '#/components/schemas/DesignResult'}}
    DesignResult:
      type: object
      required: [design, inputDigest, standards, verdict, errors, findings, elements]
      properties:
        design: {type: string}
        revision: {type: string}
        title: {type: string}
        inputDigest: {type: string}
        standards: {type: array, items: {type: string}}
        verdict: {$ref: '#/components/schemas/Verdict'}
        errors: {type: array, items: {$ref: '#/components/schemas/InputError'}}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
        elements: {type: array, items: {$ref: '#/components/schemas/ElementResult'}}
        metadata: {}
    ElementResult:
      type: object
      required: [id, kind, verdict, defaults, values, findings]
      properties:
        id: {type: string}
        kind: {type: string}
        loadCase: {type: string}
        verdict: {$ref: '#/components/schemas/Verdict'}
        defaults: {type: object, additionalProperties: {$ref: '#/components/schemas/Value'}}
        values: {type: object, additionalProperties: {$ref: '#/components/schemas/Value'}}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
    Finding:
      type: object
      required: [rule, status, clause, title, message]
      properties:
        rule: {type: string}
        status: {type: string, enum: [PASS, WARN, INCOMPLETE, FAIL]}
        clause: {type: string}
        title: {type: string}
        demand: {$ref: '#/components/schemas/Value'}
        capacity: {$ref: '#/components/schemas/Value'}
        utilization: {type: number}
        message: {type: string}
        waiver:
          type: object
          required: [who, why]
          properties:
            who: {type: string}
            why: {type: string}
            until: {type: string, format: date}
            maxUtilization: {type: number}
    Value:
      type: object
      required: [value]
      properties:
        value: {type: [number, string, boolean]}
        unit: {type: string}
