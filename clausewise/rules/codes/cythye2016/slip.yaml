parameters:
  mu_max: {value: 0.50, clause: 13.3.11, basis: unconfirmed} # class A

tables:
  pretensions:
    clause: Table 13.6
    basis: unconfirmed
    keys: {d: mm}
    gives: {T_b_88: kN, T_b_109: kN}
    rows:
      - [16, 88, 110]
      - [20, 137, 172]
      - [22, 170, 212]
      - [24, 198, 247]
      - [27, 257, 321]
      - [30, 314, 393]
      - [36, 458, 572]
  slip_factors:
    clause: 13.3.11
    basis: unconfirmed
    rows:
      - [A, 0.50]
      - [B, 0.40]
      - [C, 0.30]
      - [D, 0.20]
  slip_hole_factors: &slip {clause: 13.3.11, basis: unconfirmed}

conditions:
  preloadable:
    basis: derived
    holds: not common_bolt
    otherwise:
      en: only classes 8.8 and 10.9, at their full strength, have a pretension
      tr: yalnızca tam dayanımlı 8.8 ve 10.9 sınıflarının önçekme kuvveti var

values:
  T_b_table: {clause: Table 13.6, basis: unconfirmed, formula: T_b_88 if grade == '8.8' else T_b_109}
  T_b: {clause: 13.3.11}
  mu: {clause: 13.3.11}
  D_u: {clause: 13.3.11, basis: unconfirmed, formula: 1.0}
  h_f: *slip
  k_sc: {clause: 13.3.12, basis: unconfirmed}
  r_n_s: *slip
  F_s_Rd: *slip

checks:
  slip: *slip
