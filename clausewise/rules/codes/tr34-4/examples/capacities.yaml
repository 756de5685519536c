defaults: {slab: {thickness: 200, fck: 32}, opening: 10, dowel: {bursting: 40}}
examples:
  - name: 20 round, z 5
    source: P (2.5 + P / (2 x 64 x 20)) = 1333.3 x 217.39 gives 24.2 kN; 0.54 x 314.16 x 217.39
    item: {opening: 5, dowel: {shape: round, size: 20, fy: 250, length: 500}, loads: [{name: ULS, P: 10.0}]}
    expect:
      status: pass
      checks: {dowel-bearing: {limit: 24.228 kN, unconfirmed: true}, dowel-shear: {limit: 36.88 kN}}
  - name: 20 round, z 10
    source: P (5 + P / (2 x 64 x 20)) = 1333.3 x 217.39 gives 21.6 kN; 0.54 x 314.16 x 217.39
    item: {opening: 10, dowel: {shape: round, size: 20, fy: 250, length: 500}, loads: [{name: ULS, P: 10.0}]}
    expect:
      status: pass
      checks: {dowel-bearing: {limit: 21.582 kN, unconfirmed: true}, dowel-shear: {limit: 36.88 kN}}
  - name: 20 round, z 15
    source: P (7.5 + P / (2 x 64 x 20)) = 1333.3 x 217.39 gives 19.3 kN; 0.54 x 314.16 x 217.39
    item: {opening: 15, dowel: {shape: round, size: 20, fy: 250, length: 500}, loads: [{name: ULS, P: 10.0}]}
    expect:
      status: pass
      checks: {dowel-bearing: {limit: 19.282 kN, unconfirmed: true}, dowel-shear: {limit: 36.88 kN}}
  - name: 20 square
    source: P (5 + P / (2 x 64 x 20)) = 2000 x 217.39
    item: {dowel: {shape: square, size: 20, fy: 250}, loads: [{name: ULS, P: 10.0}]}
    expect: {checks: {dowel-bearing: {limit: 27.571 kN}}}
  - name: plate, shear within its limit
    source: '0.54 x 800 x 355 / 1.15: 133.36 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 30.0}]}
    expect: {checks: {dowel-shear: {status: pass, limit: 133.36 kN}}}
  - name: plate, shear on its limit
    source: '0.54 x 800 x 355 / 1.15: 133.36 kN'
    item:
      dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}
      loads: [{name: ULS, P: 133.356521739}]
    expect: {checks: {dowel-shear: {status: pass, utilisation: 1}}}
  - name: plate, shear over its limit
    source: '0.54 x 800 x 355 / 1.15: 133.36 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 134.0}]}
    expect: {checks: {dowel-shear: {status: fail}}}
  - name: plate, bearing within its limit
    source: 'P (5 + P / (2 x 64 x 100)) = 1600 x 308.70: 53.71 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 30.0}]}
    expect: {checks: {dowel-bearing: {status: pass, limit: 53.709 kN}}}
  - name: plate, bearing on its limit
    source: 'P (5 + P / (2 x 64 x 100)) = 1600 x 308.70: 53.71 kN'
    item:
      dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}
      loads: [{name: ULS, P: 53.7093166262}]
    expect: {checks: {dowel-bearing: {status: pass, utilisation: 1}}}
  - name: plate, bearing over its limit
    source: 'P (5 + P / (2 x 64 x 100)) = 1600 x 308.70: 53.71 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 54.0}]}
    expect: {checks: {dowel-bearing: {status: fail}}}
  - name: plate, embedment within its limit
    source: 'The pressure reverses at x = sqrt((75^2 + 5^2) / 2) - 5; 64 x 100 x (2 x - 70): 168.33 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 30.0}]}
    expect: {checks: {dowel-embedment: {status: pass, limit: 168.33 kN}}}
  - name: plate, embedment on its limit
    source: 'The pressure reverses at x = sqrt((75^2 + 5^2) / 2) - 5; 64 x 100 x (2 x - 70): 168.33 kN'
    item:
      dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}
      loads: [{name: ULS, P: 168.329332015}]
    expect: {checks: {dowel-embedment: {status: pass, utilisation: 1}}}
  - name: plate, embedment over its limit
    source: 'The pressure reverses at x = sqrt((75^2 + 5^2) / 2) - 5; 64 x 100 x (2 x - 70): 168.33 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 169.0}]}
    expect: {checks: {dowel-embedment: {status: fail}}}
  - name: plate, punching within its limit
    source: 'Declared: 40.00 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 30.0}]}
    expect: {checks: {dowel-punching: {status: pass, limit: 40.0 kN}}}
  - name: plate, punching on its limit
    source: 'Declared: 40.00 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 40.0}]}
    expect: {checks: {dowel-punching: {status: pass, utilisation: 1}}}
  - name: plate, punching over its limit
    source: 'Declared: 40.00 kN'
    item: {dowel: {shape: plate, width: 100, thickness: 8, length: 150, fy: 355}, loads: [{name: ULS, P: 41.0}]}
    expect: {checks: {dowel-punching: {status: fail}}}
