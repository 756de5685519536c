tables:
  slip_hole_factors:
    title: {en: Factor for the type of hole, tr: Delik türü katsayısı}
    clause: 6.4.2
    basis: unconfirmed
    keys: {hole_type: text, slot_loaded: text}
    gives: {K_s: "-"}
    rows:
      - [normal, any, 1]
      - [[oversize, short-slot], any, 0.85]
      - [long-slot, false, 0.85]
      - [long-slot, true, 0.7]

conditions:
  preloadable:
    clause: scope
    basis: derived
    holds: grade in ['8.8', '10.9']
    otherwise:
      en: this rule set covers preload only in classes 8.8 and 10.9
      tr: bu kural seti önçekmeyi yalnızca 8.8 ve 10.9 sınıflarında kapsar
  preload_is_possible:
    clause: scope
    basis: derived
    holds: preload_stated <= f_yb * A_s
    otherwise: {en: the stated preload would yield the bolt, tr: verilen önçekme bulonu akıtır}
  mu_is_in_range:
    clause: 6.4.2
    basis: unconfirmed
    holds: mu_stated <= 0.5
    otherwise: {en: the slip factor is above 0.5, tr: "sürtünme katsayısı 0,5'ten büyük"}
  slip_without_tension:
    clause: scope
    basis: derived
    holds: not in_tension
    otherwise: {en: this rule set does not cover slip under tension, tr: bu kural seti çekme altında kaymayı kapsamaz}

values:
  # Both resistances stand against factored loads: 1.1 against service loads would leave no margin at all.
  slip_state: {clause: 6.4.2, basis: unconfirmed, formula: "'ultimate'"}
  c_slip:
    clause: 6.4.2
    basis: unconfirmed
    formula: 1.1 if slip_at == 'service' else 0.9
    title: {en: Factor for the load at which it must not slip, tr: Kaymanın önleneceği yük düzeyinin katsayısı}
  P_o:
    clause: 6.4.2
    basis: derived
    unit: kN
    valid: [preloadable, bolt_as_graded, preload_is_possible]
    formula: preload_stated
    title: {en: Minimum preload, tr: En küçük önçekme kuvveti}
  F_s_Rd:
    clause: 6.4.2
    basis: unconfirmed
    unit: kN
    symbol: P_sL
    positive: true
    valid: [mu_is_in_range, slip_without_tension]
    formula: c_slip * min_over(ply, K_s) * m * mu_stated * P_o
    title: {en: Slip resistance of one bolt, tr: Bir bulonun kayma dayanımı}

checks:
  slip: {clause: 6.4.2, basis: unconfirmed, require: F_Ed <= F_s_Rd}
