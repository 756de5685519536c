# The study of Öztekin (2015), with the statistics of its Table 3 as printed:
#   clausewise study examples/studies/oztekin2015.yaml
# The joint has two bolts. Each carries the least of d_h t sigma_p, tau_b pi d_b^2 / 4 and d_h t sigma_c (eqs. 11-14 with
# e2 = d_h), where d_h is the bolt's size plus 1 mm, and d_b is the size of a rough bolt or the hole of a fitted one.
format: 1
study:
  title: Reliability of bolt distances, after Öztekin (2015)
  remarks:
    - >-
      The strengths are allowable stresses and the mean load uses the whole allowable capacity, so β is notional:
      it measures the chance of exceeding an allowable stress, not of collapse.
    - >-
      These curves lie well below the paper's Table 4, which does not follow from its own statistics.
      The buckling stress is recalled from TS 648 and is unconfirmed. The codes' limits are for sawn edges, exposed, in compression.
  method: form # the paper's own effort is monte-carlo with samples: 1000000
  target: 3.8
  codes: [ts648, en1993-1-8, aisc360-05, bs5950-1, csa-s16, is800]
  item:
    id: joint
    kind: steel-bolted
    code: oztekin2015
    exposure: exposed
    member: compression
    bolt: {grade: 4D}
    shear_planes: 1
    pattern: {n1: 2, n2: 1, p1: 100}
    plies: [{name: plate, steel: St37, e1: 100, edge: sawn}]
    loads: [{name: main}]
    random:
      plies.plate.thickness: {law: lognormal, cov: 0.05}
      bolt.hole: {law: lognormal, cov: 0.05}
  sweeps:
    - check: shear-out-end
      vary: plies.plate.e1
      times: bolt.hole
      from: 1
      to: 5
      step: 0.2
      limits: e1-min
      random:
        plies.plate.e1: {law: normal, cov: 0.05}
        parameters.tau_p: {law: normal, cov: 0.08}
    - check: shear-out-between
      vary: pattern.p1
      times: bolt.hole
      from: 1.4
      to: 5.4
      step: 0.2
      limits: p1-min
      random:
        pattern.p1: {law: normal, cov: 0.05}
        parameters.tau_p: {law: normal, cov: 0.08}
    - check: tearing-edge
      vary: plies.plate.e2
      times: bolt.hole
      from: 0.8
      to: 4
      step: 0.2
      limits: e2-min
      set: {pattern: {n1: 1, n2: 2, p2: 100}}
      random:
        plies.plate.e2: {law: normal, cov: 0.05}
        parameters.sigma_p: {law: normal, cov: 0.08}
    - check: tearing-between
      vary: pattern.p2
      times: bolt.hole
      from: 1.4
      to: 5.4
      step: 0.2
      limits: p2-min
      set: {pattern: {n1: 1, n2: 2, p2: 100}}
      random:
        pattern.p2: {law: normal, cov: 0.05}
        parameters.sigma_p: {law: normal, cov: 0.08}
    - check: buckling-end
      vary: plies.plate.e1
      times: bolt.hole
      from: 1
      to: 10
      step: 0.2
      limits: e1-max
      random:
        plies.plate.e1: {law: normal, cov: 0.05}
        plies.plate.e2: {law: normal, cov: 0.05}
        parameters.sigma_a: {law: normal, cov: 0.08}
        parameters.E: {law: normal, cov: 0.06}
    - check: buckling-between
      vary: pattern.p1
      times: bolt.hole
      from: 2
      to: 16
      step: 0.2
      limits: p1-max
      random:
        pattern.p1: {law: normal, cov: 0.05}
        plies.plate.e2: {law: normal, cov: 0.05}
        parameters.sigma_a: {law: normal, cov: 0.08}
        parameters.E: {law: normal, cov: 0.06}
  variants:
    - name: t4 rough EY
      plot: t = 4 mm, M12
      set:
        <<: &t4 {plies.plate.thickness: 4, bolt.size: M12, bolt.hole: 13, plies.plate.e2: 13}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 14.664
      random: &EY {loads.main.Vx: {law: lognormal, cov: 0.25}}
    - name: t4 rough EIY
      plot: t = 4 mm, M12
      set: {<<: *t4, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 16.9}
      random: &EIY {loads.main.Vx: {law: lognormal, cov: 0.35}}
    - name: t4 fitted EY
      plot: t = 4 mm, M12
      set: {<<: *t4, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 14.664}
      random: *EY
    - name: t4 fitted EIY
      plot: t = 4 mm, M12
      set: {<<: *t4, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 16.9}
      random: *EIY
    - name: t5 rough EY
      plot: t = 5 mm, M14
      set:
        <<: &t5 {plies.plate.thickness: 5, bolt.size: M14, bolt.hole: 15, plies.plate.e2: 15}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 21.15
      random: *EY
    - name: t5 rough EIY
      plot: t = 5 mm, M14
      set: {<<: *t5, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 24.375}
      random: *EIY
    - name: t5 fitted EY
      plot: t = 5 mm, M14
      set: {<<: *t5, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 21.15}
      random: *EY
    - name: t5 fitted EIY
      plot: t = 5 mm, M14
      set: {<<: *t5, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 24.375}
      random: *EIY
    - name: t7 rough EY
      plot: t = 7 mm, M16
      set:
        <<: &t7 {plies.plate.thickness: 7, bolt.size: M16, bolt.hole: 17, plies.plate.e2: 17}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 33.558
      random: *EY
    - name: t7 rough EIY
      plot: t = 7 mm, M16
      set: {<<: *t7, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 38.675}
      random: *EIY
    - name: t7 fitted EY
      plot: t = 7 mm, M16
      set: {<<: *t7, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 33.558}
      random: *EY
    - name: t7 fitted EIY
      plot: t = 7 mm, M16
      set: {<<: *t7, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 38.675}
      random: *EIY
    - name: t10 rough EY
      plot: t = 10 mm, M20
      set:
        <<: &t10 {plies.plate.thickness: 10, bolt.size: M20, bolt.hole: 21, plies.plate.e2: 21}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 59.22
      random: *EY
    - name: t10 rough EIY
      plot: t = 10 mm, M20
      set: {<<: *t10, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 68.25}
      random: *EIY
    - name: t10 fitted EY
      plot: t = 10 mm, M20
      set: {<<: *t10, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 59.22}
      random: *EY
    - name: t10 fitted EIY
      plot: t = 10 mm, M20
      set: {<<: *t10, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 68.25}
      random: *EIY
    - name: t15 rough EY
      plot: t = 15 mm, M24
      set:
        <<: &t15 {plies.plate.thickness: 15, bolt.size: M24, bolt.hole: 25, plies.plate.e2: 25}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 99.526
      random: *EY
    - name: t15 rough EIY
      plot: t = 15 mm, M24
      set: {<<: *t15, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 112.19}
      random: *EIY
    - name: t15 fitted EY
      plot: t = 15 mm, M24
      set: {<<: *t15, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 105.75}
      random: *EY
    - name: t15 fitted EIY
      plot: t = 15 mm, M24
      set: {<<: *t15, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 121.88}
      random: *EIY
    - name: t20 rough EY
      plot: t = 20 mm, M30
      set:
        <<: &t20 {plies.plate.thickness: 20, bolt.size: M30, bolt.hole: 31, plies.plate.e2: 31}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 155.51
      random: *EY
    - name: t20 rough EIY
      plot: t = 20 mm, M30
      set: {<<: *t20, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 175.3}
      random: *EIY
    - name: t20 fitted EY
      plot: t = 20 mm, M30
      set: {<<: *t20, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 174.84}
      random: *EY
    - name: t20 fitted EIY
      plot: t = 20 mm, M30
      set: {<<: *t20, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 201.5}
      random: *EIY
    - name: t25 rough EY
      plot: t = 25 mm, M33
      set:
        <<: &t25 {plies.plate.thickness: 25, bolt.size: M33, bolt.hole: 34, plies.plate.e2: 34}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 188.17
      random: *EY
    - name: t25 rough EIY
      plot: t = 25 mm, M33
      set: {<<: *t25, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 212.11}
      random: *EIY
    - name: t25 fitted EY
      plot: t = 25 mm, M33
      set: {<<: *t25, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 239.7}
      random: *EY
    - name: t25 fitted EIY
      plot: t = 25 mm, M33
      set: {<<: *t25, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 276.25}
      random: *EIY
    - name: t30 rough EY
      plot: t = 30 mm, M36
      set:
        <<: &t30 {plies.plate.thickness: 30, bolt.size: M36, bolt.hole: 37, plies.plate.e2: 37}
        bolt.fit: rough
        loads.main.loading: EY
        loads.main.Vx: 223.93
      random: *EY
    - name: t30 rough EIY
      plot: t = 30 mm, M36
      set: {<<: *t30, bolt.fit: rough, loads.main.loading: EIY, loads.main.Vx: 252.43}
      random: *EIY
    - name: t30 fitted EY
      plot: t = 30 mm, M36
      set: {<<: *t30, bolt.fit: fitted, loads.main.loading: EY, loads.main.Vx: 294.61}
      random: *EY
    - name: t30 fitted EIY
      plot: t = 30 mm, M36
      set: {<<: *t30, bolt.fit: fitted, loads.main.loading: EIY, loads.main.Vx: 337.62}
      random: *EIY
