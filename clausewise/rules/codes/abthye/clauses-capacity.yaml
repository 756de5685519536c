# The regulation's own numbers for rules that it shares with EN 1995-1-1.
conditions:
  within_embedment: {clause: Eq 4.269b, basis: printed}

values:
  f_h: {clause: "4.11.1.1, 4.11.4.1"}
  f_h_driven: {clause: Eq 4.253a, basis: printed}
  f_h_drilled: {clause: Eq 4.253b, basis: printed}
  f_h_panel: {clause: Table 4.18, basis: printed}
  f_h_bolt: {clause: 4.11.4.1}
  f_h_0: {clause: Eq 4.269b, basis: printed}
  k_90: {clause: Eq 4.269c, basis: printed}
  f_h_alpha: {clause: Eq 4.269a}
  f_h_bolt_panel: {clause: 4.11.4.1.2}
  M_y: {clause: 4.11}
  M_y_round: {clause: Eq 4.252a, basis: printed}
  M_y_square: {clause: Eq 4.252b}
  d_side: {clause: Eq 4.252b}
  M_y_bolt: {clause: Eq 4.268, basis: printed}
  k_rope: {clause: Table 4.19, basis: printed}
  F_rope: {clause: Eq 4.248, basis: printed}
  F_ax_both: {clause: Eq 4.248}
  f_h_1: {clause: Fig 4.81}
  t_1: {clause: Fig 4.81}
  f_h_2: {clause: Fig 4.81}
  t_2: {clause: Fig 4.81}
  beta: {clause: "Table 4.20 a, b"}
  q: {clause: "Table 4.20 a, b"}
  F_J_turn: {clause: "Table 4.20 a, b"}
  F_J_1: {clause: "Table 4.20 a, b"}
  F_J_2: {clause: "Table 4.20 a, b"}
  F_J_hinges: {clause: "Table 4.20 a, b"}
  F_v_a: {clause: "Table 4.20 a, b"}
  F_v_b: {clause: "Table 4.20 a, b"}
  F_v_c: {clause: "Table 4.20 a, b"}
  F_v_d: {clause: "Table 4.20 a, b"}
  F_v_e: {clause: "Table 4.20 a, b"}
  F_v_f: {clause: "Table 4.20 a, b"}
  F_v_g: {clause: "Table 4.20 a, b"}
  F_v_h: {clause: "Table 4.20 a, b"}
  F_v_j: {clause: "Table 4.20 a, b"}
  F_v_k: {clause: "Table 4.20 a, b"}
  f_h_w: {clause: "Table 4.20 c, d"}
  t_w: {clause: "Table 4.20 c, d"}
  F_J_thin: {clause: "Table 4.20 c, d"}
  F_J_clamped: {clause: "Table 4.20 c, d"}
  F_J_thick: {clause: "Table 4.20 c, d"}
  F_s_a: {clause: "Table 4.20 c, d"}
  F_s_b: {clause: "Table 4.20 c, d"}
  F_s_c: {clause: "Table 4.20 c, d"}
  F_s_d: {clause: "Table 4.20 c, d"}
  F_s_e: {clause: "Table 4.20 c, d"}
  F_s_f: {clause: "Table 4.20 c, d"}
  F_s_g: {clause: "Table 4.20 c, d"}
  F_s_h: {clause: "Table 4.20 c, d"}
  F_s_j: {clause: "Table 4.20 c, d"}
  F_s_k: {clause: "Table 4.20 c, d"}
  F_s_l: {clause: "Table 4.20 c, d"}
  F_s_m: {clause: "Table 4.20 c, d"}
  t_s: {clause: 4.11}
  clearance: {clause: 4.11}
  plate_class: {clause: 4.11}
  F_thin: {clause: "Table 4.20 c, d"}
  F_thick: {clause: "Table 4.20 c, d"}
  F_plate: {clause: 4.11}
  F_least: {clause: Table 4.20}
  mode: {clause: Table 4.20}
  k_crown: {clause: 4.11.2}
  F_v_Rk: {clause: Table 4.20}
  F_v_Rd: {clause: Eq 4.243, basis: printed}

checks:
  lateral: {clause: "Eq 4.243, Table 4.20"}
