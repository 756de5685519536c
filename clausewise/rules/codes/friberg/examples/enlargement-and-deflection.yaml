defaults:
  slab: {thickness: 240, fck: 25, E: 30000, poisson: 0.15, subgrade: 0.0136}
  opening: 6
  dowel: {shape: round, size: 20, spacing: 305, count: 1, E: 210000, support: 407}
  parameters: {transfer: 0.5, reach: 1.8, allowable: floor-chapter}
examples:
  - name: 0.40, and it holds at 0.50
    source: At 16 mm 23.11 / 21.67; at 0.50 19.23 / 19.44 = 0.989
    item: {parameters: {transfer: 0.4}, wheels: [{load: 10.49, at: 0}]}
    expect: {checks: {dowel-enlargement: {status: pass, actual: 0.9889}}}
  - name: 0.40 alone is not enough
    source: '5 kN: 18.33 < 19.44, but 22.91 at 0.50, and 27.54 > 21.67 at 16 mm'
    item: {parameters: {transfer: 0.4}, wheels: [{load: 12.5, at: 0}]}
    expect: {status: fail, checks: {dowel-bearing: {status: pass}, dowel-enlargement: {status: fail}}}
  - name: enlarged diameter on its limit
    source: '40 / 1.25 = 32 mm: 12.778 / 0.00156712 = 8153.7 N'
    item: {dowel: {size: 40}, parameters: {transfer: 0.4}, wheels: [{load: 20.3841785585, at: 0}]}
    expect: {checks: {dowel-enlargement: {status: pass, utilisation: 1}}}
  - name: 0.45 needs no enlargement
    source: The 1.25 belongs to 0.40.
    item: {parameters: {transfer: 0.45}, wheels: [{load: 2.0, at: 0}]}
    expect: {checks: {dowel-enlargement: {status: not-applicable}}}
  - name: step within its limit
    source: 0.0757 + 0.0083 + 0.00005 + 0.0011 = 0.085 mm
    item: {deflection_limit: 0.1, wheels: [{load: 8.4, at: 0}]}
    expect: {checks: {joint-deflection: {status: pass, actual: 0.085023 mm}}}
  - name: step over its limit
    source: 0.0757 + 0.0083 + 0.00005 + 0.0011 = 0.085 mm
    item: {deflection_limit: 0.08, wheels: [{load: 8.4, at: 0}]}
    expect: {checks: {joint-deflection: {status: fail}}}
  - name: step on its limit
    source: 0.0757 + 0.0083 + 0.00005 + 0.0011 = 0.085 mm
    item: {deflection_limit: 0.0850230568573, wheels: [{load: 8.4, at: 0}]}
    expect: {checks: {joint-deflection: {status: pass, utilisation: 1}}}
  - name: steel alone, with a stated G
    source: 4200 x 6^3 / (12 x 210000 x 7854) + 10 / 9 x 4200 x 6 / (70000 x 314.16)
    item: {dowel: {G: 70000, deflection_limit: 0.01}, wheels: [{load: 8.4, at: 0}]}
    expect:
      checks: {dowel-deflection: {status: pass, actual: 0.0013191 mm}, joint-deflection: {status: not-applicable}}
