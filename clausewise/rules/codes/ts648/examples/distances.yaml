defaults:
  scope: detailing
  member: tension
  bolt: {size: M20, fit: rough}
  pattern: {n1: 2, n2: 2, p1: 70, p2: 70}
  plies: [{name: a, thickness: 10, steel: St37, e1: 45, e2: 35}]
examples:
  - name: minima exactly met
    source: Öztekin (2015) Table 1; 2 x 21 = 42 mm; 1.5 x 21 = 31.5 mm; 3 x 21 = 63 mm
    item: {pattern: {n1: 2, n2: 2, p1: 63, p2: 63}, plies: [{name: a, thickness: 10, steel: St37, e1: 42, e2: 31.5}]}
    expect:
      status: pass
      checks:
        e1-min: {status: pass, limit: 42 mm}
        e2-min: {status: pass, limit: 31.5 mm}
        p1-min: {status: pass, limit: 63 mm}
        p2-min: {status: pass, limit: 63 mm}
  - name: minima missed with fitted bolts
    source: Öztekin (2015) Table 1; 2 x 20 = 40 mm; 1.5 x 20 = 30 mm; 3 x 20 = 60 mm
    item:
      bolt: {fit: fitted}
      pattern: {n1: 2, n2: 2, p1: 59, p2: 59}
      plies: [{name: a, thickness: 10, steel: St37, e1: 39, e2: 29}]
    expect:
      checks:
        e1-min: {status: fail, limit: 40 mm}
        e2-min: {status: fail, limit: 30 mm}
        p1-min: {status: fail, limit: 60 mm}
        p2-min: {status: fail, limit: 60 mm}
  - name: maxima by thickness exactly met
    source: Öztekin (2015) Table 1; 6 x 10 = 60 mm; 15 x 10 = 150 mm
    item: {pattern: {n1: 2, n2: 2, p1: 150, p2: 150}, plies: [{name: a, thickness: 10, steel: St37, e1: 60, e2: 60}]}
    expect:
      status: pass
      checks:
        e1-max: {status: pass, limit: 60 mm, unconfirmed: false}
        e2-max: {status: pass, limit: 60 mm}
        p1-max: {status: pass, limit: 150 mm, unconfirmed: false}
        p2-max: {status: pass, limit: 150 mm}
  - name: maxima by hole exceeded
    source: Öztekin (2015) Table 1; 3 x 21 = 63 mm; 8 x 21 = 168 mm
    item: {pattern: {n1: 2, n2: 2, p1: 169, p2: 169}, plies: [{name: a, thickness: 20, steel: St37, e1: 64, e2: 64}]}
    expect:
      checks:
        e1-max: {status: fail, limit: 63 mm, unconfirmed: false}
        e2-max: {status: fail, limit: 63 mm}
        p1-max: {status: fail, limit: 168 mm, unconfirmed: false}
        p2-max: {status: fail, limit: 168 mm}
  - name: staggered lines are measured between centres
    source: sqrt(50^2 + 40^2) = 64.031 mm
    item: {pattern: {n1: 2, n2: 2, p1: 80, p2: 50, stagger: 40}}
    expect: {checks: {p2-min: {status: pass, actual: 64.031 mm}}}
  - name: the thinnest outer ply counts, not a thinner inner one
    source: 6 x 9 = 54 mm; 15 x 9 = 135 mm
    item: {plies: [{name: a, thickness: 9, count: 2, e1: 45, e2: 35}, {name: b, thickness: 6, e1: 45, e2: 35}]}
    expect: {checks: {e1-max@b: {status: pass, limit: 54 mm, unconfirmed: true}, p1-max: {status: pass, limit: 135 mm}}}
  - name: stiffened edges leave the ends alone
    source: 9 x 6 = 54 mm; 6 x 6 = 36 mm
    item: {parameters: {stiffened_edges: true}, plies: [{name: a, thickness: 6, steel: St37, e1: 50, e2: 54}]}
    expect: {checks: {e2-max: {status: pass, limit: 54 mm, unconfirmed: true}, e1-max: {status: fail, limit: 36 mm}}}
  - name: stiffened ends are still limited by the hole
    source: 3 x 21 = 63 mm; 6 x 10 = 60 mm
    item: {parameters: {stiffened_ends: true}, plies: [{name: a, thickness: 10, steel: St37, e1: 63, e2: 61}]}
    expect: {checks: {e1-max: {status: pass, limit: 63 mm}, e2-max: {status: fail, limit: 60 mm}}}
  - name: tack bolts by thickness
    source: 25 x 10 = 250 mm
    item: {parameters: {tack_bolts: true}, pattern: {n1: 2, n2: 2, p1: 250, p2: 70}}
    expect: {checks: {p1-max: {status: pass, limit: 250 mm, unconfirmed: true}}}
  - name: tack bolts by hole
    source: 12 x 21 = 252 mm
    item:
      parameters: {tack_bolts: true}
      pattern: {n1: 2, n2: 2, p1: 253, p2: 70}
      plies: [{name: a, thickness: 12, steel: St37, e1: 45, e2: 35}]
    expect: {checks: {p1-max: {status: fail, limit: 252 mm}}}
  - name: tack bolts in compression gain nothing
    source: 15 x 10 = 150 mm
    item: {parameters: {tack_bolts: true}, member: compression, pattern: {n1: 2, n2: 2, p1: 250, p2: 70}}
    expect: {checks: {p1-max: {status: fail, limit: 150 mm}}}
