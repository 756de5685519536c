# A FICTITIOUS expansion anchor, made up for the examples. Copy a real one's values from its assessment.
format: 1
anchor:
  designation: Fictitious expansion anchor M10
  type: expansion
  size: M10
  hef: 60
  grade: 8.8
  N_Rk_s: 32
  V_Rk_s: 20
  k7: 1
  k8: 2
  gamma_inst: 1.0
  N_Rk_p: 11
  psi_c: 1.0
  c_min: 60
  s_min: 60
  h_min: 120
  c_cr_sp: 120
  s_cr_sp: 240
  stiffness: 100
  seismic: {category: C2, N_Rk_s: 32, N_Rk_p: 3.5, V_Rk_s: 12}
