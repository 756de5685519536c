values:
  A_net: {symbol: A_n}
  A_gv: {symbol: A_vg}
  A_nv: {symbol: A_vn}
  A_gt: {symbol: A_tg}
  A_nt: {symbol: A_tn}
  T_dg:
    clause: 6.2
    basis: cross-checked
    unit: kN
    positive: true
    formula: A_g * f_y / gamma_m0
    title: {en: Strength of the gross section in yield, tr: Kayıpsız kesitin akma dayanımı}
  T_dn:
    clause: 6.3.1
    basis: cross-checked
    unit: kN
    positive: true
    formula: 0.9 * A_net * f_u / gamma_m1
    title: {en: Strength of the net section in rupture, tr: Net kesitin kırılma dayanımı}
  T_db1:
    clause: 6.4.1
    basis: cross-checked
    unit: kN
    formula: A_gv * f_y / (sqrt(3) * gamma_m0) + 0.9 * A_nt * f_u / gamma_m1
    title: {en: Yield in shear with rupture in tension, tr: Kesmede akma ile çekmede kırılma}
  T_db2:
    clause: 6.4.1
    basis: cross-checked
    unit: kN
    formula: 0.9 * A_nv * f_u / (sqrt(3) * gamma_m1) + A_gt * f_y / gamma_m0
    title: {en: Rupture in shear with yield in tension, tr: Kesmede kırılma ile çekmede akma}
  T_block:
    clause: 6.4.1
    basis: cross-checked
    unit: kN
    symbol: T_db
    positive: true
    formula: min(T_db1, T_db2)
    title: {en: Block shear strength, tr: Blok kırılma dayanımı}
  # A ply sheared right through is taken as a block with no tension face.
  V_dg:
    clause: &shear_terms 6.4.1, shear terms
    basis: derived
    unit: kN
    positive: true
    formula: A_v * f_y / (sqrt(3) * gamma_m0)
    title: {en: Shear strength of the gross section, tr: Kayıpsız kesitin kesme dayanımı}
  V_dn:
    clause: *shear_terms
    basis: derived
    unit: kN
    positive: true
    formula: 0.9 * A_v_net * f_u / (sqrt(3) * gamma_m1)
    title: {en: Shear strength of the net section, tr: Net kesitin kesme dayanımı}

checks:
  gross-yield: {clause: 6.2, basis: cross-checked, require: F_side <= T_dg}
  net-rupture: {clause: 6.3.1, basis: cross-checked, valid: no_shear_lag, require: F_net <= T_dn}
  shear-yield: {clause: *shear_terms, basis: derived, require: F_side <= V_dg}
  shear-rupture: {clause: *shear_terms, basis: derived, require: F_side <= V_dn}
  block-tearing: {clause: 6.4.1, basis: cross-checked, require: F_side <= T_block}
  corner-tearing: {clause: 6.4.1, basis: derived, require: F_side <= T_block}
