# The chapter prints Table 3.36 without its formula. This fit rounds to every value in it.
conditions:
  concrete_is_tabulated:
    title: {en: The concrete is that of the table, tr: Beton tablodaki gibi}
    clause: Floor chapter Table 3.36
    basis: derived
    holds: f_ck == 32 MPa if given(f_ck) else f_cu == 40 MPa
    otherwise: {en: the table is for another concrete, tr: tablo başka bir beton içindir}
  sizes_are_tabulated:
    title: {en: Slab and dowel are within the table, tr: Plak ve dovıl tablonun kapsamında}
    clause: Floor chapter Table 3.36
    basis: derived
    holds: h >= 150 mm and h <= 200 mm and d >= 12 mm and d <= 20 mm and b_1 == 8 * d
    otherwise: {en: the table is for another slab or dowel, tr: tablo başka bir plak veya dovıl içindir}
  line_matters:
    title:
      en: The perimeters overlap, or a resistance is declared
      tr: Kritik çevreler çakışıyor veya bir dayanım beyan edilmiş
    clause: Floor chapter 3.7.4.2
    basis: derived
    holds: given(P_burst) or (not (given(n) and n == 1) and s < 2 * h + d)
    otherwise: {en: the punching perimeters do not overlap, tr: zımbalama çevreleri çakışmıyor}
  line_is_declared:
    title: {en: The resistance along the line is declared, tr: Sıra boyunca dayanım beyan edilmiş}
    clause: Floor chapter 3.7.4.2
    basis: derived
    holds: given(P_burst)
    otherwise:
      en: shear along the line of dowels is not verified; where perimeters overlap, the source gives no method
      tr: dovıl sırası boyunca kesme doğrulanmadı; çevreler çakıştığında kaynak bir yöntem vermez

values:
  k_h:
    title: {en: Size factor, tr: Boyut katsayısı}
    clause: EN 1992-1-1, least shear stress
    basis: unconfirmed
    formula: min(2, 1 + sqrt(200 mm / (h / 2)))
  v_min:
    title: {en: Least shear strength, tr: En küçük kesme dayanımı}
    clause: EN 1992-1-1, least shear stress
    basis: unconfirmed
    unit: MPa
    empirical: {f_ck: MPa}
    positive: true
    formula: 0.035 * k_h^1.5 * sqrt(f_ck)
  v:
    title: {en: Shear strength on the perimeter, tr: Kritik çevredeki kesme dayanımı}
    clause: Floor chapter Table 3.36
    basis: derived
    unit: MPa
    positive: true
    cases:
      - {when: concrete_is_tabulated and sizes_are_tabulated, formula: 0.56 MPa}
      - {when: concrete_is_tabulated and k_h == 2, formula: 0.56 MPa, basis: unconfirmed}
      - {formula: v_min, basis: unconfirmed}
  u:
    title: {en: Critical perimeter, tr: Kritik çevre}
    clause: Floor chapter 3.7.4.2
    basis: derived
    unit: mm
    formula: 2 * b_1 + d + pi * h
  P_punch:
    title: {en: Punching capacity, tr: Zımbalama kapasitesi}
    clause: Floor chapter Table 3.36
    basis: derived
    unit: N
    positive: true
    formula: v * (h / 2) * u

checks:
  dowel-punching:
    title: {en: Punching at one dowel, tr: Tek dovılda zımbalama}
    clause: Floor chapter 3.7.4.2
    basis: derived
    applies: [dowels_matter, is_ultimate]
    valid: load_level_fits
    needs: has_ultimate
    require: P <= P_punch
    note:
      en: >-
        The formula is a fit to Table 3.36, which covers slabs of 150 to 200 mm, dowels of 12 to 20 mm and a cube
        strength of 40 MPa.
      tr: >-
        Denklem, 150 ile 200 mm arası plakları, 12 ile 20 mm arası dovılları ve 40 MPa küp dayanımını kapsayan
        Tablo 3.36'ya uydurulmuştur.
  dowel-line:
    title: {en: Shear along the line of dowels, tr: Dovıl sırası boyunca kesme}
    clause: Floor chapter 3.7.4.2
    basis: printed
    applies: [dowels_matter, is_ultimate, line_matters]
    valid: load_level_fits
    needs: [has_ultimate, line_is_declared]
    require: P <= P_burst
    note:
      en: The resistance is the user's own, for each dowel at this spacing. It is not checked here.
      tr: Dayanım, bu aralıkta dovıl başına kullanıcının beyanıdır; burada denetlenmez.
