# The group formulas average over the anchors, which can hide one that fails by itself.
conditions:
  zone_is_checked:
    title: {en: This failure concerns the anchor in tension, tr: Bu göçme çekmedeki ankrajı ilgilendiriyor}
    clause: 7.2.1
    basis: derived
    quiet: true
    holds: zone == 'cone' or (zone == 'bond' and is_bonded) or (zone == 'splitting' and can_split)
    otherwise: {en: this failure does not concern the anchor in tension, tr: bu göçme çekmedeki ankrajı ilgilendirmiyor}
  acts_alone:
    title: {en: An anchor may fail by itself, tr: Bir ankraj tek başına göçebilir}
    clause: 7.2.1
    basis: derived
    holds: in_zone and n_zone > 1 and (not is_rigid or max(s_x, s_y) > s_cr)
    otherwise:
      en: the anchors act as one group under a rigid plate, or only one is in tension
      tr: ankrajlar rijit levha altında tek grup olarak çalışıyor veya yalnızca biri çekmede
  alone_decided:
    title: {en: The verdict does not rest on a guessed share, tr: Sonuç varsayılan kalıcı paya dayanmıyor}
    clause: (7.14)
    basis: derived
    quiet: true
    holds: zone == 'cone' or sustained_known or N_i <= N_Rd_alone
    otherwise:
      en: it does not pass with all the tension taken as sustained; give 'sustained'
      tr: çekmenin tamamı kalıcı sayılınca sağlanmıyor; 'sustained' değerini verin

values:
  # For pry-out, a virtual edge lies halfway to each neighbour.
  c_alone:
    title: {en: Reach of the anchor's own area, tr: Ankrajın kendi alanının erişimi}
    clause: 7.2.2.4
    basis: cross-checked
    unit: mm
    quiet: true
    cases:
      - {when: pried, formula: "min(c, s_ahead / 2, zone_reach)"}
      - {formula: "min(c, zone_reach)", clause: (7.3)}
  A_alone:
    title: {en: Projected area of the anchor by itself, tr: Ankrajın tek başına izdüşüm alanı}
    clause: (7.3)
    basis: cross-checked
    unit: mm2
    formula: sum_over(edge, c_alone, n_x != 0) * sum_over(edge, c_alone, n_y != 0)
  psi_s_alone:
    title: {en: Edge factor of the anchor by itself, tr: Ankrajın tek başına kenar katsayısı}
    clause: (7.4)
    basis: cross-checked
    formula: min(0.7 + 0.3 * min_over(edge, c) / c_cr, 1)
  N_Rk_alone:
    title: {en: Characteristic resistance of the anchor by itself, tr: Ankrajın tek başına karakteristik dayanımı}
    clause: (7.1), (7.13), (7.23)
    basis: derived
    unit: kN
    positive: true
    formula: N0_Rk * A_alone / A0_zone * psi_s_alone * psi_re_N * (1 if bond_zone else psi_mode)
  N_Rd_alone:
    title: {en: Resistance of the anchor by itself, tr: Ankrajın tek başına dayanımı}
    clause: 7.2.1
    basis: derived
    unit: kN
    positive: true
    formula: (k_eq_c if cone_zone else k_eq_other) * N_Rk_alone / gamma_Mc

checks:
  single-anchor:
    title: {en: Concrete failure round one anchor of the group, tr: Grubun tek ankrajı çevresinde beton göçmesi}
    clause: 7.2.1
    basis: derived
    applies: [ultimate, in_tension, zone_is_checked, acts_alone]
    needs: alone_decided
    require: N_i <= N_Rd_alone
