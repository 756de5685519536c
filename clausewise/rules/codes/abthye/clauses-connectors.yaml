# The regulation's own numbers for rules that it shares with EN 1995-1-1.
conditions:
  ring_size_covered: {clause: 4.11.7}

values:
  k_a1: {clause: Fig 4.93}
  k_a2: {clause: Fig 4.93}
  a1_connector: {clause: Table 4.27}
  a2_connector: {clause: Table 4.27}
  k_2_toothed: {clause: Eq 4.289}
  k_3_toothed: {clause: Eq 4.289}
  F_toothed: {clause: Eq 4.288}
  h_ef: {clause: 4.11.6}
  A_ef: {clause: 4.11.6}
  W_p: {clause: 4.11.6.4}
  f_a_B: {clause: Eq 4.273}
  tau_F: {clause: 4.11.6.4}
  tau_M: {clause: 4.11.6.4}
  u_anchorage: {clause: 4.11.6.4}
  F_M: {clause: 4.11.6.4}
  F_px: {clause: 4.11.6.4}
  F_py: {clause: 4.11.6.4}
  F_Mx: {clause: 4.11.6.4}
  F_My: {clause: 4.11.6.4}
  k_shear: {clause: 4.11.6.4}
  F_x_t_Rk: {clause: 4.11.6.4}
  F_y_t_Rk: {clause: 4.11.6.4}
  F_x_c_Rk: {clause: 4.11.6.4}
  F_y_c_Rk: {clause: 4.11.6.4}
  u_x: {clause: 4.11.6.4}
  u_y: {clause: 4.11.6.4}

checks:
  connector-thickness: {clause: "4.11.7, 4.11.8"}
  plate-anchorage: {clause: 4.11.6.4}
  plate-overlap: {clause: 4.11.6}
  plate-steel: {clause: 4.11.6.4}
