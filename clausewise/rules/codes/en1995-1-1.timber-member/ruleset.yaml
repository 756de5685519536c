format: 1
code: en1995-1-1.timber-member
title: EN 1995-1-1
edition: 2004 with A1:2008 and A2:2014, or as the parameter edition says
extends: [timber-materials, timber-section]

guards:
  strength: {valid: [is_timber, load_level_fits], needs: has_ultimate}
  service: {valid: is_timber}

assumptions:
  - en: These rules come from secondary sources, not from the text of the standard.
    tr: Kurallar standardın metninden değil, ikincil kaynaklardan alınmıştır.
  - en: >-
      A load's duration is that of its shortest action. Permanent load alone can govern, so it is among the load cases.
      Seismic situations keep the partial factors of persistent ones.
    tr: >-
      Yükün süresi en kısa etkisinin süresidir. Kalıcı yük tek başına belirleyici olabileceğinden yük durumları
      arasındadır. Deprem durumlarında kalıcı durumların kısmi katsayıları kullanılır.
  - en: >-
      Stresses are those of the net section, in shear and in the checks of stability too. Stiffness is that of the gross
      section.
    tr: Gerilmeler, kesme ve stabilite denetimlerinde de, faydalı enkesitte hesaplanır. Rijitlik brüt kesitinkidir.
  - en: >-
      The ends cannot twist. l_ef and the edge that is loaded hold for every case, also where the moment reverses.
      For a beam held at mid-span, the length is the whole span.
    tr: >-
      Uçlar burulmaya karşı tutulmuştur. l_ef ve yüklenen kenar, moment yön değiştirse de her durum için geçerlidir.
      Ortasından tutulan kirişte uzunluk bütün açıklıktır.
  - en: A notch is at an end support, where My and Mz vanish. Its shear is at least the reaction.
    tr: Çentik, My ve Mz'nin sıfır olduğu bir uç mesnettedir. Çentikteki kesme kuvveti en az mesnet kuvveti kadardır.
  - en: The declared values of LVL hold for every direction in which it is loaded.
    tr: LVL'nin beyan edilen değerleri yüklendiği her doğrultu için geçerlidir.
  - en: Frequent combinations, if any are named, count as quasi-permanent ones for creep.
    tr: Sık kombinasyonlar belirtilmişse sünme için yarı kalıcı sayılır.
  - en: A floor is residential, rectangular and simply supported. Its mass is that of the permanent load.
    tr: Döşeme konut döşemesidir; dikdörtgen ve basit mesnetlidir. Kütlesi kalıcı yükün kütlesidir.

not_covered:
  - en: Tension across the grain, reinforced notches and bearings, and notches away from a support
    tr: Liflere dik çekme, güçlendirilmiş çentik ve mesnetler ile mesnetten uzaktaki çentikler
  - en: Panels and cross-laminated timber as members
    tr: Eleman olarak levhalar ve çapraz lamine ahşap
  - en: Floors with a fundamental frequency of 8 Hz or less, and vibration from machinery
    tr: Temel frekansı 8 Hz veya daha düşük döşemeler ve makine titreşimleri
  - {en: National annexes other than through the parameters, tr: Parametreler dışında ulusal ekler}
