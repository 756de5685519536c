"""An anchor, with the values that its European Technical Assessment gives."""

from typing import Annotated, Literal

from pydantic import Field

from clausewise.models.fields import Area, Label, Length, Measure, Model, Ratio, Size, Strength, spelled

Capacity = Annotated[float, Measure("kN", "positive")]
# `none` says that the assessment calls the mode not decisive.
CapacityOrNone = Annotated[float, Measure("kN", "positive", allows_none=True)]
Category = Annotated[Literal["C1", "C2"], spelled(upper=True)]


class SeismicValues(Model):
    category: Category | None = None
    N_Rk_s: Capacity | None = None
    N_Rk_p: CapacityOrNone | None = None
    tau: Strength | None = None
    V_Rk_s: Capacity | None = None
    alpha_gap: Annotated[Ratio, Field(le=1)] | None = None
    delta_DLS: Length | None = Field(None, description="The greater displacement at the damage limit state")


class Anchor(Model):
    product: Label | None = Field(None, description="A product file, whose values these override")
    designation: Label | None = None
    eta: Label | None = Field(None, description="Number and date of the assessment")
    type: Annotated[Literal["headed", "expansion", "undercut", "screw", "bonded"], spelled()] | None = None
    size: Size | None = None
    d_nom: Length | None = None
    hef: Length | None = None
    lf: Length | None = None
    head: Length | None = Field(None, description="Diameter of the head")
    head_thickness: Length | None = None
    grade: Label | None = None
    fuk: Strength | None = None
    fyk: Strength | None = None
    As: Area | None = None
    N_Rk_s: Capacity | None = None
    V_Rk_s: Capacity | None = None
    M_Rk_s: Annotated[float, Measure("kNm", "positive")] | None = None
    k7: Annotated[Ratio, Field(le=1)] | None = None
    k8: Ratio | None = None
    gamma_inst: Annotated[Ratio, Field(ge=1)] | None = None
    N_Rk_p: CapacityOrNone | None = Field(None, description="In C20/25, cracked or not as the concrete is")
    psi_c: Ratio | None = None
    tau_cr: Strength | None = None
    tau_ucr: Strength | None = None
    psi0_sus: Annotated[Ratio, Field(le=1)] | None = None
    k_cr: Ratio | None = None
    k_ucr: Ratio | None = None
    c_cr_N: Length | None = None
    c_cr_sp: Length | None = None
    s_cr_sp: Length | None = None
    N0_Rk_sp: Capacity | None = None
    c_min: Length | None = None
    s_min: Length | None = None
    h_min: Length | None = None
    stiffness: Annotated[float, Measure("kN/mm", "positive")] | None = Field(None, description="Along its axis")
    seismic: SeismicValues | None = None


class ProductFile(Model):
    format: int = 1
    anchor: Anchor
