defaults:
  site: {vb0: 28, terrain: II, return_period: 50}
  building: {height: 10 m, width: 37 m, depth: 37 m}
  panel: {zone: A, area: 10 m2}
examples:
  - name: zone A, 25 m2
    source: (1.2 + 0.2) x 1.15262
    item: {panel: {zone: A, area: 25 m2}}
    expect: {checks: {wind-suction: {limit: 1.61367}}}
  - name: zone A, 0.5 m2
    source: (1.4 + 0.2) x 1.15262
    item: {panel: {zone: A, area: 0.5 m2}}
    expect: {checks: {wind-suction: {limit: 1.8442}}}
  - name: zone B, 25 m2
    source: (0.8 + 0.2) x 1.15262
    item: {panel: {zone: B, area: 25 m2}}
    expect: {checks: {wind-suction: {limit: 1.15262}}}
  - name: zone B, 0.5 m2
    source: (1.1 + 0.2) x 1.15262
    item: {panel: {zone: B, area: 0.5 m2}}
    expect: {checks: {wind-suction: {limit: 1.49841}}}
  - name: zone C, 25 m2
    source: (0.5 + 0.2) x 1.15262
    item: {panel: {zone: C, area: 25 m2}}
    expect: {checks: {wind-suction: {limit: 0.806835}}}
  - name: zone C, 0.5 m2
    source: (0.5 + 0.2) x 1.15262
    item: {panel: {zone: C, area: 0.5 m2}}
    expect: {checks: {wind-suction: {limit: 0.806835}}}
  - name: between 1 and 10 m2
    source: (1.4 - 0.2 x log10(5.16) + 0.2) x 1.15262
    item: {panel: {zone: A, area: 5.16 m2}}
    expect: {checks: {wind-suction: {limit: 1.67991, values: {c_pe: -1.25747}}}}
  - name: zone D at h/d = 0.2
    source: (0.7 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 50 m}, panel: {zone: D, area: 10 m2}}
    expect: {checks: {wind-pressure: {limit: 1.15262}}}
  - name: zone E at h/d = 0.2
    source: (0.3 + 0.2) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 50 m}, panel: {zone: E, area: 1 m2}}
    expect: {checks: {wind-suction: {limit: 0.576311}, wind-pressure: {status: not-applicable}}}
  - name: zone D at h/d = 0.625
    source: (0.75 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 16 m}, panel: {zone: D, area: 10 m2}}
    expect: {checks: {wind-pressure: {limit: 1.21025}}}
  - name: zone E at h/d = 0.625
    source: (0.4 + 0.2) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 16 m}, panel: {zone: E, area: 1 m2}}
    expect: {checks: {wind-suction: {limit: 0.691573}, wind-pressure: {status: not-applicable}}}
  - name: zone D at h/d = 1
    source: (0.8 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 10 m}, panel: {zone: D, area: 10 m2}}
    expect: {checks: {wind-pressure: {limit: 1.26788}}}
  - name: zone E at h/d = 1
    source: (0.5 + 0.2) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 10 m}, panel: {zone: E, area: 1 m2}}
    expect: {checks: {wind-suction: {limit: 0.806835}, wind-pressure: {status: not-applicable}}}
  - name: zone D at h/d = 2.5
    source: (0.8 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 4 m}, panel: {zone: D, area: 10 m2}}
    expect: {checks: {wind-pressure: {limit: 1.26788}}}
  - name: zone E at h/d = 2.5
    source: (0.575 + 0.2) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 4 m}, panel: {zone: E, area: 1 m2}}
    expect: {checks: {wind-suction: {limit: 0.893282}, wind-pressure: {status: not-applicable}}}
  - name: zone D at h/d = 5
    source: (0.8 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 2 m}, panel: {zone: D, area: 10 m2}}
    expect: {checks: {wind-pressure: {limit: 1.26788}}}
  - name: zone E at h/d = 5
    source: (0.7 + 0.2) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 2 m}, panel: {zone: E, area: 1 m2}}
    expect: {checks: {wind-suction: {limit: 1.03736}, wind-pressure: {status: not-applicable}}}
  - name: a fixing in zone D at h/d = 0.2
    source: (1.0 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 50 m}, panel: {zone: D, area: 1 m2}}
    expect: {checks: {wind-pressure: {limit: 1.49841}}}
  - name: a fixing in zone D at h/d = 0.625
    source: (1.0 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 16 m}, panel: {zone: D, area: 1 m2}}
    expect: {checks: {wind-pressure: {limit: 1.49841}}}
  - name: a fixing in zone D at h/d = 2.5
    source: (1.0 + 0.3) x 1.15262
    item: {building: {height: 10 m, width: 37 m, depth: 4 m}, panel: {zone: D, area: 1 m2}}
    expect: {checks: {wind-pressure: {limit: 1.49841}}}
  - name: too slender
    source: h/d = 5.26 is beyond the table.
    item: {building: {height: 10 m, width: 37 m, depth: 1.9 m}, declared: {suction: 9}}
    expect: {checks: {wind-suction: {status: out-of-scope}}}
  - name: no zone C
    source: e = 20 m = d
    item: {building: {height: 10 m, width: 37 m, depth: 20 m}, panel: {zone: C, area: 10 m2}, declared: {suction: 9}}
    expect: {checks: {wind-suction: {status: out-of-scope}}}
  - name: no zone B
    source: e = 20 m = 5 d
    item: {building: {height: 10 m, width: 37 m, depth: 4 m}, panel: {zone: B, area: 10 m2}, declared: {suction: 9}}
    expect: {checks: {wind-suction: {status: out-of-scope}}}
  - name: zone B to the far corner
    source: e = 20 m; B = 15 - 20 / 5 = 11 m
    item: {building: {height: 10 m, width: 37 m, depth: 15 m}, panel: {zone: B, area: 10 m2}}
    expect: {values: {l_A: 4 m, l_B: 11 m, l_C: 0}, checks: {wind-suction: {limit: 1.15262}}}
  - name: a narrow building has zone C
    source: e = b = 12 m; C = 15 - 12 = 3 m
    item: {building: {height: 10 m, width: 12 m, depth: 15 m}, panel: {zone: C, area: 10 m2}}
    expect: {values: {l_A: 2.4 m, l_B: 9.6 m, l_C: 3 m}, checks: {wind-suction: {limit: 0.806835}}}
