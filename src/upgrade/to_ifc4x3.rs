//! From IFC4 to IFC4X3.

use super::step::Step::{
    Becomes, Follows, Inlined, OwnProperty, Redundant, Refused, Renamed, Repair, Supertype, Supplied,
};
use super::step::Table;
use super::{repairs, successors};

#[rustfmt::skip]
pub(super) const STEPS: Table = &[
    // Entities
    ("BeamStandardCase ColumnStandardCase DoorStandardCase MemberStandardCase OpeningStandardCase PlateStandardCase
      SlabElementedCase SlabStandardCase WallElementedCase WindowStandardCase", Supertype),
    ("DoorStyle", Becomes("DoorType")),
    ("WindowStyle", Becomes("WindowType")),
    ("Proxy", Becomes("BuildingElementProxy")),
    ("PresentationStyleAssignment", Inlined),
    ("Pile", Follows),

    // Attributes
    ("Classification.Location Property.Description", Renamed("Specification")),
    ("CurveStyleFontAndScaling.CurveFont", Renamed("CurveStyleFont")),
    ("MaterialRelationship.Expression", Renamed("MaterialExpression")),
    // A count that is not whole makes its quantity an IfcQuantityNumber, and is an IfcReal elsewhere.
    ("QuantityCount.CountValue", Renamed("CountValue|NumberValue")),
    ("StructuralCurveConnection.Axis", Renamed("AxisDirection")),
    ("WindowStyle.OperationType", Renamed("PartitioningType")),
    ("WorkTime.Start", Renamed("StartDate")),
    ("WorkTime.Finish", Renamed("FinishDate")),
    ("DoorStyle.ConstructionType DoorStyle.Sizeable Proxy.ProxyType WindowStyle.ConstructionType WindowStyle.Sizeable", OwnProperty),
    ("DoorType.PredefinedType", Supplied("DOOR")),
    ("WindowType.PredefinedType", Supplied("WINDOW")),
    ("*.StartParam *.EndParam CountMeasure StyledItem.Styles SweptDiskSolidPolygonal.FilletRadius", Follows),
    ("RelAssigns.RelatedObjectsType", Redundant),
    ("NullStyle", Refused("a styled item that has no other style goes too")),

    // Rules
    ("*.CorrectPredefinedType", Repair(repairs::label_of_type)),
    ("FeatureElement.NotContained", Repair(repairs::uncontain)),
    ("SurfaceFeature.AdheresToElement", Repair(repairs::adhere)),
    ("BuildingElementProxy.HasObjectName", Repair(successors::name_after_entity)),
    ("PolygonalFaceSet.Faces", Repair(repairs::distinct_faces)),
    ("ShapeRepresentation.CorrectItemsForType ShapeRepresentationTypes", Repair(repairs::shape_type)),
    // What was valid stays so, given the steps above.
    ("*.Dim *.LocationIsCP *.NameOrWKT *.WR34 *.WR35 *.ApplicableToType IndexedPolyCurve.Consecutive QuantityCount.WR21
      PolygonalBoundedHalfSpace.BoundaryType PresentationLayerWithStyle.ApplicableOnlyToItems
      RelAssociatesMaterial.AllowedElements RevolvedAreaSolid.AxisStartInXY SweptDiskSolidPolygonal.DirectrixIsPolyline
      CurveDim GetBasisSurface SameAxis2Placement", Follows),
    ("*.CorrectTypeAssigned MapConversion.TargetCRSOnlyProjected",
      Refused("only the author can say what is right")),
];
