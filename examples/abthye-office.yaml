# An office's copy of ABTHYE's factors, entered once. Fill in the commented lines from the regulation itself, then
# give each timber connection `code: abthye-office` and run:
#   clausewise check joints.yaml --rules examples/abthye-office.yaml
# A check that needs a line which is still commented out is incomplete, and names it.
format: 1
code: abthye-office
title: {en: ABTHYE with the office's factors, tr: Büro katsayılarıyla ABTHYE}
extends: abthye

parameters:
  C_N: # Table 1.4, by service class
    basis: printed
    value:
      # 1:
      2: 0.95
      # 3:
  C_Y: # Table 1.5, by duration of load
    basis: printed
    value:
      # permanent:
      # long:
      medium: 0.80
      # short:
      # instantaneous:
  C_B: # Eq 2.1. Enter the least for the sizes in use, or restate C_B under `values` as a formula of h and t.
    basis: printed
    value:
      solid-150: 1 # solid timber 150 mm deep
      # softwood:
      # hardwood:
      # glulam:
      # LVL:
      # plywood:
      # OSB:
  Omega: {basis: printed, value: 1.3} # Table 1.3, connections
  Omega_member: # Table 1.3, by material
    basis: printed
    value:
      softwood: 1.3
      hardwood: 1.3
      # glulam:
      # LVL:
      # plywood:
      # OSB:
  # Panels have factors of their own, with the keys of C_N and C_Y:
  # C_N_panel: {basis: printed, value: {1: , 2: }}
  # C_Y_panel: {basis: printed, value: {permanent: , long: , medium: , short: , instantaneous: }}
