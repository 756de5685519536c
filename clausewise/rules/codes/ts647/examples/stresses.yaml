defaults: {material: softwood-II}
examples:
  - name: tension on its limit
    source: N = 85 x 200 x 0.00980665 = 166.713 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: 166.713049997, loading: EY}]}
    expect: {checks: {tension: {status: pass, utilisation: 1}}}
  - name: tension within its limit
    source: 0.8 x 166.713 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: 133.4, loading: EY}]}
    expect: {checks: {tension: {status: pass}}}
  - name: tension past its limit
    source: 1.002 x 166.713 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: 167.046, loading: EY}]}
    expect: {checks: {tension: {status: fail}}}
  - name: compression on its limit
    source: N = 85 x 200 x 0.00980665 = 166.713 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -166.713049997, loading: EY}]}
    expect: {checks: {compression: {status: pass, utilisation: 1}}}
  - name: compression within its limit
    source: 0.8 x 166.713 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -133.4, loading: EY}]}
    expect: {checks: {compression: {status: pass}}}
  - name: compression past its limit
    source: 1.002 x 166.713 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -167.046, loading: EY}]}
    expect: {checks: {compression: {status: fail}}}
  - name: bending on its limit
    source: My = 100 x (10 x 20^2 / 6) x 9.80665e-5 = 6.53777 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, My: -6.53776666654, loading: EY}]}
    expect: {checks: {bending: {status: pass, utilisation: 1}}}
  - name: bending within its limit
    source: 0.8 x 6.53777 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, My: -5.23, loading: EY}]}
    expect: {checks: {bending: {status: pass}}}
  - name: bending past its limit
    source: 1.002 x 6.53777 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, My: -6.55084, loading: EY}]}
    expect: {checks: {bending: {status: fail}}}
  - name: shear on its limit
    source: Vz = 9 x 200 / 1.5 x 0.00980665 = 11.768 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, Vz: 11.7679799998, loading: EY}]}
    expect: {checks: {shear: {status: pass, utilisation: 1}}}
  - name: shear within its limit
    source: 0.8 x 11.768 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, Vz: 9.414, loading: EY}]}
    expect: {checks: {shear: {status: pass}}}
  - name: shear past its limit
    source: 1.002 x 11.768 kN
    item: {section: {b: 100, h: 200}, loads: [{name: main, Vz: 11.7915, loading: EY}]}
    expect: {checks: {shear: {status: fail}}}
  - name: bearing on its limit
    source: R = 20 x 10 x 15 x 0.00980665 = 29.42 kN
    item: {section: {b: 100, h: 200}, bearing: {length: 150}, loads: [{name: main, R: 29.4199499994, loading: EY}]}
    expect: {checks: {bearing: {status: pass, utilisation: 1}}}
  - name: bearing within its limit
    source: 0.8 x 29.42 kN
    item: {section: {b: 100, h: 200}, bearing: {length: 150}, loads: [{name: main, R: 23.54, loading: EY}]}
    expect: {checks: {bearing: {status: pass}}}
  - name: bearing past its limit
    source: 1.002 x 29.42 kN
    item: {section: {b: 100, h: 200}, bearing: {length: 150}, loads: [{name: main, R: 29.4788, loading: EY}]}
    expect: {checks: {bearing: {status: fail}}}
  - name: tension-bending on its limit
    source: N = 85 / (1 / 200 + 0.85 x 3 / (10 x 20^2 / 6)) x 0.00980665 = 94.455 kN
    item: {section: {b: 100, h: 200}, eccentricity: 30, loads: [{name: main, N: 94.4549858338, loading: EY}]}
    expect: {checks: {tension-bending: {status: pass, utilisation: 1}}}
  - name: tension-bending within its limit
    source: 0.8 x 94.455 kN
    item: {section: {b: 100, h: 200}, eccentricity: 30, loads: [{name: main, N: 75.56, loading: EY}]}
    expect: {checks: {tension-bending: {status: pass}}}
  - name: tension-bending past its limit
    source: 1.002 x 94.455 kN
    item: {section: {b: 100, h: 200}, eccentricity: 30, loads: [{name: main, N: 94.6439, loading: EY}]}
    expect: {checks: {tension-bending: {status: fail}}}
  - name: compression-bending on its limit
    source: My = (85 - 25) / 0.85 x (10 x 20^2 / 6) x 9.80665e-5 = 4.61489 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -5 tf, My: 4.61489411755, loading: EY}]}
    expect: {checks: {compression-bending: {status: pass, utilisation: 1}}}
  - name: compression-bending within its limit
    source: 0.8 x 4.61489 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -5 tf, My: 3.692, loading: EY}]}
    expect: {checks: {compression-bending: {status: pass}}}
  - name: compression-bending past its limit
    source: 1.002 x 4.61489 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -5 tf, My: 4.62412, loading: EY}]}
    expect: {checks: {compression-bending: {status: fail}}}
  - name: tension-edge on its limit
    source: My = (85 + 25) / 0.85 x (10 x 20^2 / 6) x 9.80665e-5 = 8.46064 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -5 tf, My: 8.46063921552, loading: EY}]}
    expect: {checks: {tension-edge: {status: pass, utilisation: 1}}}
  - name: tension-edge within its limit
    source: 0.8 x 8.46064 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -5 tf, My: 6.769, loading: EY}]}
    expect: {checks: {tension-edge: {status: pass}}}
  - name: tension-edge past its limit
    source: 1.002 x 8.46064 kNm
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: -5 tf, My: 8.47756, loading: EY}]}
    expect: {checks: {tension-edge: {status: fail}}}
  - name: both moments
    source: 3 + 3 = 6.0 MPa
    item: {section: {b: 100, h: 200}, loads: [{name: main, My: 2, Mz: -1, loading: EY}]}
    expect: {checks: {bending: {actual: 6.0 MPa}}}
  - name: a moment about z
    source: 1e6 / (200 x 100^2 / 6) = 3.0 MPa
    item: {section: {b: 100, h: 200}, loads: [{name: main, Mz: 1, loading: EY}]}
    expect: {checks: {bending: {actual: 3.0 MPa}}}
  - name: a round section under both moments
    source: 5e6 / (pi x 200^3 / 32) = 6.3662 MPa
    item: {section: {d: 200}, loads: [{name: main, My: 4, Mz: 3, loading: EY}]}
    expect: {checks: {bending: {actual: 6.3662 MPa}}}
  - name: a round section in shear
    source: 4 / 3 x 1e4 / (pi x 100^2) = 0.424413 MPa
    item: {section: {d: 200}, loads: [{name: main, Vz: 10, loading: EY}]}
    expect: {checks: {shear: {actual: 0.424413 MPa}}}
  - name: a one-sided splice piece
    source: 1.5 x 2e4 / 20000 = 1.5 MPa
    item: {section: {b: 100, h: 200}, one_sided: true, loads: [{name: main, N: 20, loading: EY}]}
    expect: {checks: {tension: {actual: 1.5 MPa}}}
  - name: a one-sided piece in compression
    source: 1.5 x 2e4 / 20000 = 1.5 MPa
    item: {section: {b: 100, h: 200}, one_sided: true, loads: [{name: main, N: -20, loading: EY}]}
    expect: {checks: {compression: {actual: 1.5 MPa}}}
  - name: the loading is not stated and matters
    source: 180 kN lies between 166.7 and 191.7 kN.
    item: {section: {b: 100, h: 200}, loads: [{name: main, N: 180}]}
    expect: {checks: {tension: {status: incomplete}}}
