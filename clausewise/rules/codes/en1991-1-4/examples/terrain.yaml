defaults:
  site: {vb0: 28, terrain: II, return_period: 50}
  building: {height: 10 m, width: 37 m, depth: 37 m}
  panel: {zone: A, area: 10 m2}
examples:
  - name: terrain 0 at 5 m
    source: (1 + 7 / 7.4186) x 0.625 x (0.1560 x 7.4186 x 28)^2 = 1276.1 Pa
    item: {site: {terrain: 0}, building: {height: 5 m}}
    expect: {values: {q_p: 1.2761}}
  - name: terrain 0 at 10 m
    source: (1 + 7 / 8.1117) x 0.625 x (0.1560 x 8.1117 x 28)^2 = 1462.4 Pa
    item: {site: {terrain: 0}, building: {height: 10 m}}
    expect: {values: {q_p: 1.4624}}
  - name: terrain 0 at 20 m
    source: (1 + 7 / 8.8049) x 0.625 x (0.1560 x 8.8049 x 28)^2 = 1660.2 Pa
    item: {site: {terrain: 0}, building: {height: 20 m}}
    expect: {values: {q_p: 1.6602}}
  - name: terrain 0 at 50 m
    source: (1 + 7 / 9.7212) x 0.625 x (0.1560 x 9.7212 x 28)^2 = 1939.2 Pa
    item: {site: {terrain: 0}, building: {height: 50 m}}
    expect: {values: {q_p: 1.9392}}
  - name: terrain I at 5 m
    source: (1 + 7 / 6.2146) x 0.625 x (0.1698 x 6.2146 x 28)^2 = 1159.6 Pa
    item: {site: {terrain: I}, building: {height: 5 m}}
    expect: {values: {q_p: 1.1596}}
  - name: terrain I at 10 m
    source: (1 + 7 / 6.9078) x 0.625 x (0.1698 x 6.9078 x 28)^2 = 1356.6 Pa
    item: {site: {terrain: I}, building: {height: 10 m}}
    expect: {values: {q_p: 1.3566}}
  - name: terrain I at 20 m
    source: (1 + 7 / 7.6009) x 0.625 x (0.1698 x 7.6009 x 28)^2 = 1567.1 Pa
    item: {site: {terrain: I}, building: {height: 20 m}}
    expect: {values: {q_p: 1.5671}}
  - name: terrain I at 50 m
    source: (1 + 7 / 8.5172) x 0.625 x (0.1698 x 8.5172 x 28)^2 = 1866.2 Pa
    item: {site: {terrain: I}, building: {height: 50 m}}
    expect: {values: {q_p: 1.8662}}
  - name: terrain II at 5 m
    source: (1 + 7 / 4.6052) x 0.625 x (0.1900 x 4.6052 x 28)^2 = 945.4 Pa
    item: {site: {terrain: II}, building: {height: 5 m}}
    expect: {values: {q_p: 0.9454}}
  - name: terrain II at 10 m
    source: (1 + 7 / 5.2983) x 0.625 x (0.1900 x 5.2983 x 28)^2 = 1152.6 Pa
    item: {site: {terrain: II}, building: {height: 10 m}}
    expect: {values: {q_p: 1.1526}}
  - name: terrain II at 20 m
    source: (1 + 7 / 5.9915) x 0.625 x (0.1900 x 5.9915 x 28)^2 = 1376.9 Pa
    item: {site: {terrain: II}, building: {height: 20 m}}
    expect: {values: {q_p: 1.3769}}
  - name: terrain II at 50 m
    source: (1 + 7 / 6.9078) x 0.625 x (0.1900 x 6.9078 x 28)^2 = 1699.4 Pa
    item: {site: {terrain: II}, building: {height: 50 m}}
    expect: {values: {q_p: 1.6994}}
  - name: terrain III at 5 m
    source: (1 + 7 / 2.8134) x 0.625 x (0.2154 x 2.8134 x 28)^2 = 627.6 Pa
    item: {site: {terrain: III}, building: {height: 5 m}}
    expect: {values: {q_p: 0.6276}}
  - name: terrain III at 10 m
    source: (1 + 7 / 3.5066) x 0.625 x (0.2154 x 3.5066 x 28)^2 = 837.5 Pa
    item: {site: {terrain: III}, building: {height: 10 m}}
    expect: {values: {q_p: 0.8375}}
  - name: terrain III at 20 m
    source: (1 + 7 / 4.1997) x 0.625 x (0.2154 x 4.1997 x 28)^2 = 1069.2 Pa
    item: {site: {terrain: III}, building: {height: 20 m}}
    expect: {values: {q_p: 1.0692}}
  - name: terrain III at 50 m
    source: (1 + 7 / 5.1160) x 0.625 x (0.2154 x 5.1160 x 28)^2 = 1409.1 Pa
    item: {site: {terrain: III}, building: {height: 50 m}}
    expect: {values: {q_p: 1.4091}}
  - name: terrain IV at 5 m
    source: (1 + 7 / 2.3026) x 0.625 x (0.2343 x 2.3026 x 28)^2 = 576.3 Pa
    item: {site: {terrain: IV}, building: {height: 5 m}}
    expect: {values: {q_p: 0.5763}}
  - name: terrain IV at 10 m
    source: (1 + 7 / 2.3026) x 0.625 x (0.2343 x 2.3026 x 28)^2 = 576.3 Pa
    item: {site: {terrain: IV}, building: {height: 10 m}}
    expect: {values: {q_p: 0.5763}}
  - name: terrain IV at 20 m
    source: (1 + 7 / 2.9957) x 0.625 x (0.2343 x 2.9957 x 28)^2 = 805.7 Pa
    item: {site: {terrain: IV}, building: {height: 20 m}}
    expect: {values: {q_p: 0.8057}}
  - name: terrain IV at 50 m
    source: (1 + 7 / 3.9120) x 0.625 x (0.2343 x 3.9120 x 28)^2 = 1148.6 Pa
    item: {site: {terrain: IV}, building: {height: 50 m}}
    expect: {values: {q_p: 1.1486}}
  - name: terrain 0 below its least height
    source: z_min = 1 m is used, ln(1 / 0.003) = 5.8091
    item: {site: {terrain: 0}, building: {height: 0.8 m}}
    expect: {values: {q_p: 0.887721}}
  - name: terrain I below its least height
    source: z_min = 1 m is used, ln(1 / 0.01) = 4.6052
    item: {site: {terrain: I}, building: {height: 0.8 m}}
    expect: {values: {q_p: 0.754648}}
  - name: terrain II below its least height
    source: z_min = 2 m is used, ln(2 / 0.05) = 3.6889
    item: {site: {terrain: II}, building: {height: 0.8 m}}
    expect: {values: {q_p: 0.697477}}
  - name: terrain III below its least height
    source: z_min = 5 m is used, ln(5 / 0.3) = 2.8134
    item: {site: {terrain: III}, building: {height: 0.8 m}}
    expect: {values: {q_p: 0.627621}}
