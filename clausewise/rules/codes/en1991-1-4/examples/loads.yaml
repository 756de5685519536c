defaults:
  site: {vb0: 28, terrain: II, return_period: 50}
  building: {height: 10 m, width: 37 m, depth: 37 m}
  panel: {zone: A, area: 10 m2}
examples:
  - name: a five-year wind on a free-standing wall
    source: >-
      eurocodeapplied.com, free-standing wall: 1530 Pa at a coefficient of 2.9, so q_p = 527.6 Pa; recomputed, c_prob =
      0.85450 and q_p = 527.28 Pa.
    item: {site: {vb0: 26, terrain: III, return_period: 5}}
    expect: {values: {q_p: 527.6 Pa}, checks: {wind-suction: {values: {c_prob: 0.8545, q_p: 527.28 Pa}}}}
  - name: the facade seminar, suction
    source: Printed 1.614 kN/m2; the building is inferred. (1.2 + 0.2) x 1.1526 = 1.6137
    item: {declared: {suction: 1.62}}
    expect:
      status: pass
      values: {w_suction: 1.62, w_pressure: 0}
      checks: {wind-suction: {status: pass, limit: 1.6137}, wind-pressure: {status: not-applicable}}
  - name: the facade seminar, pressure
    source: Printed 1.156 kN/m2; the building is inferred. (0.7027 + 0.3) x 1.1526 = 1.1557
    item: {panel: {zone: D, area: 10 m2}, declared: {pressure: 1.16}}
    expect:
      status: pass
      values: {w_suction: 0, w_pressure: 1.16}
      checks: {wind-pressure: {status: pass, limit: 1.156}, wind-suction: {status: not-applicable}}
  - name: too little suction
    source: 1.6137 / 1.6 = 1.0086
    item: {declared: {suction: 1.6}}
    expect: {values: {w_suction: 1.6137}, checks: {wind-suction: {status: fail, utilisation: 1.0086}}}
  - name: too little pressure
    source: 1.1557 / 1.15 = 1.005
    item: {panel: {zone: D, area: 10 m2}, declared: {pressure: 1.15}}
    expect: {values: {w_pressure: 1.1557}, checks: {wind-pressure: {status: fail, utilisation: 1.005}}}
  - name: nothing declared
    source: 1.4 x 1.1526 = 1.6137
    item: {panel: {zone: A, area: 10 m2}}
    expect: {values: {w_suction: 1.6137}, checks: {wind-suction: {status: incomplete, limit: 1.6137}}}
  - name: a pressure declared where the zone has none
    source: -1.2 + 0.3 < 0, so only the declared load is left
    item: {declared: {pressure: 1}}
    expect: {values: {w_pressure: 1}, checks: {wind-pressure: {status: not-applicable}}}
  - name: a hundred-year wind
    source: c_prob = sqrt(1.92003 / 1.78039) = 1.03848; 1.15262 x c_prob^2
    item: {site: {return_period: 100}}
    expect: {values: {q_p: 1.24303}}
  - name: a return period of one year
    source: The probability of exceedance would be 1.
    item: {site: {return_period: 1}}
    expect: {checks: {wind-suction: {status: out-of-scope}}}
  - name: on a hill
    source: (1 + 7 / (1.2 x 5.2983)) x 0.625 x (0.19 x 5.2983 x 1.2 x 28)^2
    item: {site: {c_o: 1.2}}
    expect: {values: {q_p: 1.50232}}
  - name: orography never shelters
    source: c_o is at least 1.
    item: {site: {c_o: 0.8}}
    expect: {checks: {wind-suction: {status: out-of-scope}}}
  - name: national choices
    source: (1 + 7 x 0.95 / 5.2983) x 0.6 x (0.19 x 5.2983 x 0.9 x 0.8 x 28)^2
    item: {parameters: {c_dir: 0.9, c_season: 0.8, k_I: 0.95, rho: 1.2}}
    expect: {values: {q_p: 0.557294}}
  - name: the Turkish least velocity
    source: 28 m/s in place of 22 gives 1.15262
    item: {parameters: {turkish_minima: true}, site: {vb0: 22}}
    expect: {values: {q_p: 1.15262}, checks: {wind-suction: {limit: 1.61367}}}
  - name: a velocity above the Turkish least
    source: 1.15262 x (35 / 28)^2
    item: {parameters: {turkish_minima: true}, site: {vb0: 35}}
    expect: {values: {q_p: 1.80097, w_pressure: 0}}
  - name: the minima are not applied unasked
    source: 0.7 x 0.5763 x (22 / 28)^2
    item: {site: {vb0: 22, terrain: IV}, panel: {zone: C, area: 10 m2}}
    expect: {checks: {wind-suction: {limit: 0.249054}}}
  - name: suction exactly on the Turkish least load
    source: 0.7 x 0.5763 = 0.403 < 0.5
    item:
      parameters: {turkish_minima: true}
      site: {terrain: IV}
      panel: {zone: C, area: 10 m2}
      declared: {suction: 0.5}
    expect: {checks: {wind-suction: {status: pass, utilisation: 1}}}
  - name: pressure exactly on the Turkish least load
    source: 0.7027 x 0.5763 = 0.405 < 0.5
    item:
      parameters: {turkish_minima: true}
      site: {terrain: IV}
      building: {c_pi: 0}
      panel: {zone: D, area: 10 m2}
      declared: {pressure: 0.5}
    expect: {checks: {wind-pressure: {status: pass, utilisation: 1}}}
  - name: the tallest building
    source: (1 + 7 / 8.2940) x 0.625 x (0.19 x 8.2940 x 28)^2, at h/d = 5
    item: {building: {height: 200 m, width: 40 m, depth: 40 m}}
    expect: {checks: {wind-suction: {limit: 3.14138}}}
  - name: too tall
    source: The profile ends at 200 m.
    item: {building: {height: 201 m, width: 60 m, depth: 60 m}, declared: {suction: 9}}
    expect: {checks: {wind-suction: {status: out-of-scope}}}
