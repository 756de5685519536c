# How the joint's forces reach each fastener and member.
conditions:
  moment_is_shared:
    title: {en: One group of fasteners takes the moment, tr: Momenti tek bir grup taşıyor}
    clause: statics
    basis: derived
    holds: M == 0 or not mixed
    otherwise:
      en: a moment on mixed fasteners is not covered
      tr: farklı türden bağlantı elemanlarında moment kapsanmıyor
  in_shear:
    title: {en: The fasteners carry shear, tr: Bağlantı elemanlarında kesme var}
    clause: statics
    basis: derived
    quiet: true
    holds: actual and pushed
    otherwise: {en: the fasteners carry no shear, tr: bağlantı elemanlarında kesme yok}

values:
  mixed:
    clause: 8.1.2
    basis: derived
    quiet: true
    formula: any_over(group, not own_group)
    title: {en: The joint has two types of fastener, tr: Birleşimde iki tür bağlantı elemanı var}
  sustained:
    clause: 8.1.5
    basis: derived
    quiet: true
    formula: situation != 'service' and duration in ['permanent', 'long', 'medium']
    title: {en: The load is of medium term or longer, tr: Yük orta veya daha uzun süreli}
  F_back:
    clause: 8.1.5
    basis: derived
    unit: kN
    quiet: true
    cases:
      - {when: F == 0 or not sustained, formula: 0}
      - {when: F > 0, formula: "max(max_over(case, -F, F < 0 and sustained), 0)"}
      - {formula: "min(min_over(case, -F, F > 0 and sustained), 0)"}
    title: {en: Greatest opposite force, tr: Ters yönde en büyük kuvvet}
  F_d:
    clause: 8.1.5
    basis: unconfirmed
    unit: kN
    cases:
      - {when: F_back == 0, formula: F, clause: statics, basis: derived}
      - {formula: F + 0.5 * F_back}
    title: {en: Design force, tr: Tasarıma esas kuvvet}
  V_back:
    clause: 8.1.5
    basis: derived
    unit: kN
    quiet: true
    cases:
      - {when: V == 0 or not sustained, formula: 0}
      - {when: V > 0, formula: "max(max_over(case, -V, V < 0 and sustained), 0)"}
      - {formula: "min(min_over(case, -V, V > 0 and sustained), 0)"}
    title: {en: Greatest opposite force across F, tr: Ters yönde en büyük F'ye dik kuvvet}
  V_d:
    clause: 8.1.5
    basis: unconfirmed
    unit: kN
    cases:
      - {when: V_back == 0, formula: V, clause: statics, basis: derived}
      - {formula: V + 0.5 * V_back}
    title: {en: Design force across F, tr: Tasarıma esas F'ye dik kuvvet}
  M_back:
    clause: 8.1.5
    basis: derived
    unit: kNm
    quiet: true
    cases:
      - {when: M == 0 or not sustained, formula: 0}
      - {when: M > 0, formula: "max(max_over(case, -M, M < 0 and sustained), 0)"}
      - {formula: "min(min_over(case, -M, M > 0 and sustained), 0)"}
    title: {en: Greatest opposite moment, tr: Ters yönde en büyük moment}
  M_d:
    clause: 8.1.5
    basis: unconfirmed
    unit: kNm
    cases:
      - {when: M_back == 0, formula: M, clause: statics, basis: derived}
      - {formula: M + 0.5 * M_back}
    title: {en: Design moment, tr: Tasarıma esas moment}
  # Positive, because one fastener cannot carry a moment.
  I_p:
    clause: statics
    basis: derived
    unit: mm2
    positive: true
    formula: J
    title: {en: Polar moment of the fasteners, tr: Bağlantı elemanlarının polar momenti}
  F_x:
    clause: elastic method
    basis: cross-checked
    unit: kN
    cases:
      - {when: M == 0, formula: F_d / n, basis: derived}
      - {formula: F_d / n - M_d * y / I_p}
    title: {en: Force on the fastener along F, tr: Bağlantı elemanında F yönündeki kuvvet}
  F_y:
    clause: elastic method
    basis: cross-checked
    unit: kN
    cases:
      - {when: M == 0, formula: V_d / n, basis: derived}
      - {formula: V_d / n + M_d * x / I_p}
    title: {en: Force on the fastener across F, tr: Bağlantı elemanında F'ye dik kuvvet}
  F_Ed:
    clause: statics
    basis: derived
    unit: kN
    cases:
      - {when: M == 0 and V == 0, formula: abs(F_d) / n}
      - {formula: sqrt(F_x^2 + F_y^2)}
    title: {en: Force on the fastener, tr: Bağlantı elemanındaki kuvvet}
  F_v_Ed:
    clause: statics
    basis: derived
    unit: kN
    cases:
      - {when: mixed, formula: share * F_Ed / n_planes}
      - {formula: F_Ed / n_planes}
    title: {en: Shear on a fastener in one plane, tr: Bir bağlantı elemanının bir düzlemindeki kesme}
  cos_grain:
    clause: statics
    basis: derived
    quiet: true
    formula: min(abs(F_x * cos(angle) - F_y * sin(angle)) / F_Ed, 1) if F_Ed > 0 else 0
    title: {en: Part of the force along the grain, tr: Kuvvetin liflere paralel oranı}
  # The increase for alternating forces can turn the resultant.
  alpha_d:
    clause: statics
    basis: derived
    unit: deg
    quiet: true
    cases:
      - {when: actual and (F_back != 0 or V_back != 0 or M_back != 0), formula: acos(cos_grain)}
      - {formula: alpha}
    title: {en: Angle of the design force to the grain, tr: Tasarım kuvvetinin liflerle açısı}
