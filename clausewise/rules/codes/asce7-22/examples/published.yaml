examples:
  - name: the facade seminar
    source: >-
      Printed S_DS = 1.312, H_f = 3.5, R_mu = 1.3, 0.424 and 0.118 kN/m2. 0.4 x 1.3116 x 0.45 x 3.5 / 1.3 / 1.5 =
      0.42375; 0.2 x 1.3116 x 0.45 = 0.11804
    item:
      weight: 0.45
      site: {Ss: 1.093, soil: ZC}
      component: {Ip: 1, C_AR: 1, R_po: 1.5, z_over_h: 1}
      declared: {horizontal: 0.424, vertical: 0.12}
    expect:
      status: pass
      values: {g_k: 0.45, e_vertical: 0.12}
      checks:
        seismic-horizontal: {status: pass, limit: 0.42375, values: {S_DS: 1.3116, H_f: 3.5, R_mu: 1.3}}
        seismic-vertical: {status: pass, limit: 0.11804}
  - name: the same with the row for fasteners
    source: 2.637 is capped at 1.6 x 1.3116 = 2.099; x 0.45 = 0.94435
    item:
      weight: 0.45
      site: {Ss: 1.093, soil: ZC}
      component: {type: fastener, Ip: 1, z_over_h: 1}
      declared: {horizontal: 0.424, vertical: 0.11}
    expect:
      values: {e_horizontal: 0.94435, e_vertical: 0.11804}
      checks: {seismic-horizontal: {status: fail, limit: 0.94435}, seismic-vertical: {status: fail}}
  - name: the same with overstrength
    source: 2 x 0.42375 = 0.8475
    item: {weight: 0.45, site: {Ss: 1.093, soil: ZC}, component: {type: wall-element, Ip: 1, z_over_h: 1}}
    expect:
      values: {e_horizontal: 0.8475}
      checks:
        seismic-horizontal: {status: incomplete, limit: 0.42375}
        seismic-vertical: {status: incomplete, limit: 0.11804}
  - name: the lower limit governs
    source: >-
      Simpson Strong-Tie, "ASCE 7-22 shakes things up", for 2000 lb, here on one square foot: the minimum governs, and
      the anchors take 1440 lb. Recomputed, Eq. 13.3-1 gives 546.3 lb and the minimum 720 lb.
    item:
      weight: 2000 psf
      site: {S_DS: 0.8}
      building: {period: 0.65, R: 8, Omega_0: 2.5, Ie: 1.5}
      component: {Ip: 1.5, C_AR: 1, R_po: 1.5, z_over_h: 0.2, Omega_0p: 2}
    expect:
      values: {e_horizontal: 1440 psf}
      checks: {seismic-horizontal: {limit: 720 psf, values: {H_f: 1.3077, R_mu: 1.5319, F_p_calc: 546.3 psf}}}
