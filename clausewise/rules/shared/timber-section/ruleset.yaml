# What no code owns: the section, its holes, and the statics of one span. A code that extends this set defines
#   L, the design span;  E_span, the modulus for deflection;  d0, the diameter of a hole;
#   K_y and K_z, the factors on a column's length;  is_deflection_case, the cases that deflection is checked under.
format: 1
code: timber-section
kind: timber-member
abstract: true

assumptions:
  - en: >-
      The member is straight, in one piece and of constant section. The width b lies along y and the depth h along z.
      My and Vz act in the plane of h, and N is positive in tension.
    tr: >-
      Eleman doğru eksenli, tek parça ve sabit kesitlidir. Genişlik b, y boyunca; yükseklik h, z boyuncadır.
      My ve Vz, h düzleminde etkir; N çekmede pozitiftir.
  - en: >-
      The forces of a load case act together on one section. The effects of q, P and the eccentricity are added to
      My, Vz, R and w by magnitude, so that none relieves another. Self-weight is not added.
    tr: >-
      Bir yük durumunun kuvvetleri aynı kesite birlikte etkir. q, P ve dışmerkezliğin etkileri My, Vz, R ve w'ye mutlak
      değerce eklenir; biri diğerini azaltmaz. Öz ağırlık eklenmez.
  - en: >-
      q, P and w are positive towards the bearing, and P acts at mid-span or at the tip. A cantilever is rigidly built
      in: what a back span adds must be given as R and w.
    tr: >-
      q, P ve w mesnede doğru pozitiftir; P açıklık ortasında veya konsol ucunda etkir. Konsol tam ankastredir:
      arka açıklığın katkısı R ve w olarak verilmelidir.
  - en: >-
      Holes run through the width. Two or more lie symmetrically about the axis, all taken at the farthest distance.
      N acts at the centre of the net section. In bending, a key's recess is taken over the whole depth.
    tr: >-
      Delikler genişlik boyunca geçer. İki veya daha çok delik eksene göre simetriktir ve hepsi en uzak konumda alınır.
      N faydalı enkesitin merkezine etkir. Eğilmede kama yuvası bütün yükseklik boyunca alınır.

not_covered:
  - en: Built-up, tapered and curved members, and openings other than the holes of a joint
    tr: Çok parçalı, değişken kesitli ve eğri elemanlar ile birleşim delikleri dışındaki boşluklar
  - en: The statics of continuous beams and frames, and the deflection that an axial force adds to a bent member
    tr: Sürekli kiriş ve çerçevelerin statiği ile eksenel kuvvetin eğilen elemanda artırdığı sehim
  - en: Connections, the design of bracing, fire, fatigue and durability
    tr: Birleşimler, stabilite bağlantılarının tasarımı, yangın, yorulma ve dayanıklılık
