// Lays out what ZEN computed as Proofload lays out its results.

const quantity = (value, unit) => ({ value, unit });
const short = (value) => Number(value.toPrecision(4));

const UNITS = {
  pressure: 'MPa', availableThickness: 'mm', corrodedThickness: 'mm', corrodedRadius: 'mm', ambientAllowableStress: 'MPa',
  allowableStress: 'MPa', requiredTestPressure: 'MPa', wall: undefined, hoopStress: 'MPa', mawp: 'MPa',
  circumferentialThickness: 'mm', pressureThickness: 'mm', longitudinalThickness: 'mm', requiredThickness: 'mm',
};

const REQUIREMENTS = [
  ['least', 'asme-viii-1/ug-16b', 'UG-16(b)', 'Least wall thickness'],
  ['hoop', 'asme-viii-1/ug-27c1', 'UG-27(c)(1)', 'Shell thickness, circumferential stress'],
  ['axial', 'asme-viii-1/ug-27c2', 'UG-27(c)(2)', 'Shell thickness, longitudinal stress'],
].map(([name, rule, clause, title]) => ({ rule, clause, title, keys: ['Status', 'Demand', 'Utilization'].map((end) => name + end) }));

function finding(shell, { rule, clause, title, keys }) {
  const [status, demand, utilization] = keys.map((key) => shell[key]);
  const capacity = shell.availableThickness;
  const message = `Demand ${short(demand)} mm ${status === 'PASS' ? 'is within' : 'exceeds'} capacity ${short(capacity)} mm.`;
  return { rule, clause, title, status, demand: quantity(demand, 'mm'), capacity: quantity(capacity, 'mm'), utilization, message };
}

function element(shell, { jointEfficiency }) {
  const values = {};
  for (const name in UNITS) values[name] = quantity(shell[name], UNITS[name]);
  values.tabulatedStress = values.allowableStress;
  values.tabulatedAmbientStress = values.ambientAllowableStress;
  values.jointEfficiency = quantity(jointEfficiency);
  const findings = REQUIREMENTS.map((requirement) => finding(shell, requirement));
  const failed = findings.some(({ status }) => status === 'FAIL');
  const defaults = {
    shape: quantity('cylinder'), staticHead: quantity(0, 'MPa'), externalPressure: quantity(0, 'MPa'), service: quantity('general'),
    millTolerance: quantity(0), girthJointEfficiency: quantity(jointEfficiency), stressRatio: quantity(shell.stressRatio),
  };
  return { id: shell.id, kind: 'vessel-shell', verdict: failed ? 'FAIL' : shell.withinMethod ? 'PASS' : 'INCOMPLETE', defaults, values, findings };
}

function vesselFindings({ elements, mawp, onePressure, oneTemperature }) {
  const ids = elements.map(({ id }) => id);
  const governingPart = elements.find((shell) => shell.mawp === mawp).id;
  const about = (name, clause, title, holds, message, values = {}) => (
    { rule: `asme-viii-1/vessel-${name}`, clause, title, status: holds ? 'PASS' : 'WARN', message, elements: ids, values });
  return [
    about('mawp', 'UG-98', 'MAWP of the vessel', true, `The shells and heads hold ${short(mawp)} MPa at the top; ${governingPart} governs.`,
      { mawp: quantity(mawp, 'MPa'), governingPart: quantity(governingPart) }),
    about('pressure', 'UG-21', 'One design pressure for all parts of a vessel', onePressure, 'lowest == highest'),
    about('temperature', 'UG-20', 'One design temperature for all parts of a vessel', oneTemperature, 'lowest == highest'),
  ];
}

export function result(design, computed) {
  const elements = computed.elements.map((shell, i) => element(shell, design.elements[i]));
  const verdict = ['FAIL', 'INCOMPLETE'].find((worst) => elements.some((each) => each.verdict === worst)) ?? 'PASS';
  const findings = elements.length > 1 ? vesselFindings(computed) : [];
  return { formatVersion: 1, design: design.design, standards: design.standards, verdict, errors: [], findings, elements };
}
