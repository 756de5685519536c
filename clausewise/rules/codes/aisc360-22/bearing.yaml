parameters:
  hole_deformation_matters:
    value: true
    clause: J3.11
    basis: derived
    title:
      en: Deformation of the holes at service load is a design consideration
      tr: Kullanım yükünde delik şekildeğiştirmesi tasarımda gözetiliyor
  equal_shares:
    value: false
    clause: statics
    basis: derived
    title:
      en: Every bolt must bear an equal share of a concentric force, even where the group is strong enough
      tr: Grubun dayanımı yetse de her bulon merkezî kuvvetten eşit payı ezilmeyle taşımalı

conditions:
  # The standard adds up the bolts, so tear-out at one end bolt does not fail a group that holds.
  share_decides:
    clause: statics
    basis: derived
    quiet: true
    holds: >
      equal_shares or distribution != 'elastic' or not concentric or in_tension
      or all_over(bolt, F_b_Ed <= F_b) or sum_over(bolt, F_b_Ed) > sum_over(bolt, F_b) or V > F_concentric
    title: {en: The bolt's own share decides, tr: Bulonun kendi payı belirleyici}
    otherwise:
      en: a bolt cannot bear an equal share, but the sum of the bolts' strengths is enough; see the bolt group
      tr: bir bulon eşit payı taşıyamıyor, ancak bulon dayanımlarının toplamı yeterli; bulon grubuna bakın

values:
  # Infinite where neither an edge nor a hole lies ahead, so the sign is guarded on the resistance instead.
  l_c:
    clause: J3.11
    basis: cross-checked
    unit: mm
    formula: min(e - d0_ahead / 2, p - d0_ahead)
    title: {en: Clear distance ahead of the hole, tr: Deliğin önündeki net uzaklık}
  r_n_b:
    clause: J3.11
    basis: cross-checked
    unit: kN
    positive: true
    title: {en: "Nominal strength, the lesser of bearing and tear-out", tr: Karakteristik ezilme veya yırtılma dayanımı}
    cases:
      - {when: hole_type == 'long-slot' and not slot_ahead, formula: "min(2.0 * d * t * f_u, 1.0 * l_c * t * f_u)"}
      - {when: hole_deformation_matters, formula: "min(2.4 * d * t * f_u, 1.2 * l_c * t * f_u)"}
      - formula: min(3.0 * d * t * f_u, 1.5 * l_c * t * f_u)
  F_b_Rd:
    clause: J3.11
    basis: cross-checked
    unit: kN
    positive: true
    symbol: r_c_b_side
    title: {en: Available bearing strength, tr: Mevcut ezilme dayanımı}
    cases:
      - {when: lrfd, formula: 0.75 * r_n_b}
      - formula: r_n_b / 2.00
  F_concentric:
    clause: J3.7; J3.11
    basis: cross-checked
    positive: true
    symbol: Σr_c
    formula: sum_over(bolt, F_bolt)

checks:
  bearing:
    clause: J3.11
    basis: cross-checked
    applies: [bolt_by_bolt, share_decides]
    require: F_b_Ed <= F_b
  bolt-group: {clause: J3.7; J3.11, basis: cross-checked, require: V <= F_group}
