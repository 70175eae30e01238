// The checks that Proofload makes on the benchmark's shells, as a ZEN decision graph. Units are mm, MPa and degF.

const KSI = 6.894757293168361;

// SA-516-70, as in standards/asme-viii-1/allowable-stress.csv.
const STRESS = [[100, 20], [200, 20], [300, 20], [400, 20], [500, 20], [600, 19.4], [650, 18.8], [700, 18.1], [750, 14.8], [800, 12]];

const EACH_ELEMENT = { inputField: 'elements', executionMode: 'loop', outputPath: 'elements' };

const stressTable = {
  ...EACH_ELEMENT,
  passThrough: true,
  hitPolicy: 'first',
  inputs: [{ id: 'm', name: 'material', field: 'material' }, { id: 't', name: 'temperature', field: 'temperature' }],
  outputs: [{ id: 's', name: 'stress', field: 'stress' }, { id: 'a', name: 'ambient', field: 'ambient' }],
  rules: STRESS.slice(1).map(([to, last], i) => {
    const [from, first] = STRESS[i];
    return {
      _id: `row${i}`,
      m: '"SA-516-70"',
      t: `<= ${to}`,
      s: `${first * KSI} + ${(((last - first) / (to - from)) * KSI).toFixed(12)} * (temperature - ${from})`,
      a: `${STRESS[0][1] * KSI}`,
    };
  }),
};

const formulas = (named) => Object.entries(named).map(([key, value]) => ({ id: key, key, value }));

const requirement = (name, demand) => ({
  [`${name}Demand`]: `${demand} + corrosionAllowance`,
  [`${name}Utilization`]: `$.${name}Demand / thickness`,
  [`${name}Status`]: `$.${name}Utilization <= 1 ? "PASS" : "FAIL"`,
});

const shell = {
  ...EACH_ELEMENT,
  expressions: formulas({
    id: 'id',
    pressure: 'designPressure',
    temperature: 'temperature',
    availableThickness: 'thickness',
    corrodedThickness: 'thickness - corrosionAllowance',
    corrodedRadius: 'insideDiameter / 2 + corrosionAllowance',
    allowableStress: 'stress',
    ambientAllowableStress: 'ambient',
    stressRatio: 'ambient / stress',
    requiredTestPressure: '1.3 * designPressure * $.stressRatio',
    strength: 'stress * jointEfficiency',
    wall: 'designPressure <= 0.385 * $.strength ? "thin" : "thick"',
    circumferentialThickness: 'designPressure * $.corrodedRadius / ($.strength - 0.6 * designPressure)',
    longitudinalThickness: 'designPressure * $.corrodedRadius / (2 * $.strength + 0.4 * designPressure)',
    pressureThickness: 'max([$.circumferentialThickness, $.longitudinalThickness])',
    requiredThickness: '$.pressureThickness + corrosionAllowance',
    hoopShare: '$.corrodedThickness / ($.corrodedRadius + 0.6 * $.corrodedThickness)',
    hoopStress: 'designPressure / $.hoopShare',
    mawp: '$.strength * min([$.hoopShare, 2 * $.corrodedThickness / ($.corrodedRadius - 0.4 * $.corrodedThickness)])',
    withinMethod: '$.wall == "thin" and $.corrodedThickness > 0 and temperature >= 50 and designPressure <= 20.684',
    ...requirement('least', '1.5875'),
    ...requirement('hoop', '$.circumferentialThickness'),
    ...requirement('axial', '$.longitudinalThickness'),
  }),
};

const vessel = {
  passThrough: true,
  expressions: formulas({
    mawp: 'min(map(elements, #.mawp))',
    onePressure: 'min(map(elements, #.pressure)) == max(map(elements, #.pressure))',
    oneTemperature: 'min(map(elements, #.temperature)) == max(map(elements, #.temperature))',
  }),
};

const nodes = [
  { id: 'design', type: 'inputNode' },
  { id: 'stress', type: 'decisionTableNode', content: stressTable },
  { id: 'shell', type: 'expressionNode', content: shell },
  { id: 'vessel', type: 'expressionNode', content: vessel },
  { id: 'result', type: 'outputNode' },
].map((node) => ({ name: node.id, position: { x: 0, y: 0 }, ...node }));

export const decision = {
  nodes,
  edges: nodes.slice(1).map((node, i) => ({ id: `edge${i}`, type: 'edge', sourceId: nodes[i].id, targetId: node.id })),
};
