//! From IFC2X3 to IFC4.

use super::step::Step::{
    Becomes, Follows, Inlined, Item, OwnProperty, Property, Refused, Renamed, Repair, Supertype, Supplied,
    Then,
};
use super::step::Table;
use super::{layers, repairs, sets, successors};

const NO_GUESS: &str = "only the author can say what is right";

#[rustfmt::skip]
pub(super) const STEPS: Table = &[
    // Entities
    ("2DCompositeCurve AnnotationCurveOccurrence AnnotationFillAreaOccurrence AnnotationSurfaceOccurrence
      AnnotationSymbolOccurrence AnnotationTextOccurrence DimensionCurve DimensionCurveTerminator ProjectionCurve
      TerminatorSymbol Condition EnvironmentalImpactValue Move OrderAction RelAssignsTasks RelAssignsToProjectOrder
      RelOccupiesSpaces RelOverridesProperties RelSchedulesCostItems StructuralLinearActionVarying
      StructuralPlanarActionVarying", Supertype),
    ("DoorStyle", Becomes("DoorType")),
    ("WindowStyle", Becomes("WindowType")),
    ("BezierCurve", Becomes("BSplineCurveWithKnots")),
    ("RationalBezierCurve", Becomes("RationalBSplineCurveWithKnots")),
    ("ChamferEdgeFeature RoundedEdgeFeature", Becomes("VoidingFeature")),
    ("ElectricalElement EquipmentElement", Becomes("BuildingElementProxy")),
    ("ElectricalCircuit", Becomes("DistributionCircuit")),
    ("ElectricDistributionPoint", Becomes("ElectricDistributionBoard")),
    ("ElectricHeaterType", Becomes("SpaceHeaterType")),
    ("GasTerminalType", Becomes("BurnerType")),
    ("ProductRepresentation", Becomes("ProductDefinitionShape")),
    ("Representation", Becomes("ShapeRepresentation")),
    ("ScheduleTimeControl", Becomes("TaskTime")),
    ("RelConnectsStructuralElement", Becomes("RelAssignsToProduct")),
    ("ApprovalPropertyRelationship", Becomes("ResourceApprovalRelationship")),
    ("ConstraintRelationship PropertyConstraintRelationship", Becomes("ResourceConstraintRelationship")),
    ("ExtendedMaterialProperties FuelProperties GeneralMaterialProperties HygroscopicMaterialProperties
      MechanicalConcreteMaterialProperties MechanicalMaterialProperties MechanicalSteelMaterialProperties
      OpticalMaterialProperties ProductsOfCombustionProperties ThermalMaterialProperties WaterProperties",
      Becomes("MaterialProperties")),
    ("GeneralProfileProperties RibPlateProfileProperties StructuralProfileProperties StructuralSteelProfileProperties",
      Becomes("ProfileProperties")),
    ("ElectricalBaseProperties EnergyProperties FluidFlowProperties ServiceLifeFactor SoundProperties SoundValue
      SpaceThermalLoadProperties", Becomes("PropertySet")),
    ("CalendarDate CoordinatedUniversalTimeOffset DateAndTime LocalTime DocumentElectronicFormat OneDirectionRepeatFactor
      TwoDirectionRepeatFactor", Inlined),
    ("AngularDimension AnnotationSurface DefinedSymbol DiameterDimension DimensionCalloutRelationship
      DimensionCurveDirectedCallout DimensionPair DraughtingCallout DraughtingCalloutRelationship
      DraughtingPreDefinedTextFont ExternallyDefinedSymbol FillAreaStyleTileSymbolWithStyle LinearDimension
      PreDefinedDimensionSymbol PreDefinedPointMarkerSymbol PreDefinedTerminatorSymbol RadiusDimension
      StructuredDimensionCallout SymbolStyle TextStyleWithBoxCharacteristics VertexBasedTextureMap",
      Refused("IFC4 has no entity for this part of a drawing")),
    ("ConditionCriterion EquipmentStandard FurnitureStandard ProjectOrderRecord RelInteractionRequirements ServiceLife
      SpaceProgram TimeSeriesSchedule", Refused("IFC4 has no control of this kind")),
    ("ClassificationItem ClassificationItemRelationship ClassificationNotation ClassificationNotationFacet",
      Refused("IFC4 refers to a classification, and does not hold its notation")),
    ("CraneRailAShapeProfileDef CraneRailFShapeProfileDef ConnectionPortGeometry",
      Refused("IFC4 has no such shape, and its outline is not worked out")),
    ("AppliedValueRelationship ApprovalActorRelationship ConstraintAggregationRelationship
      ConstraintClassificationRelationship ReferencesValueDocument RelAssociatesAppliedValue
      RelAssociatesProfileProperties Relaxation TimeSeriesReferenceRelationship",
      Refused("IFC4 has no relationship that says the same")),
    ("BoundedSurface RelAssociates RepresentationContext", Refused("it is abstract in IFC4, and says too little to pick a subtype")),
    ("BezierCurve", Then(successors::knots)),
    ("MaterialProperties ProfileProperties EnergyProperties FluidFlowProperties ServiceLifeFactor SoundProperties
      SoundValue SpaceThermalLoadProperties", Then(successors::name_after_entity)),
    ("DocumentInformation DocumentInformation.DocumentReferences LibraryInformation LibraryInformation.LibraryReference",
      Then(successors::point_back)),
    ("RelAssignsTasks RelAssignsTasks.TimeForTask", Then(successors::task_time)),
    ("AsymmetricIShapeProfileDef CurrencyRelationship DocumentInformationRelationship MaterialLayerSetUsage Project
      StructuralLinearAction StructuralPlanarAction Zone", Follows),

    // Attributes
    ("ActionRequest.RequestID Asset.AssetID ConstructionResource.ResourceIdentifier CostSchedule.ID
      DocumentInformation.DocumentId ExternalReference.ItemReference Organization.Id Permit.PermitID Person.Id
      Procedure.ProcedureID ProjectOrder.ID Task.TaskId WorkControl.Identifier", Renamed("Identification")),
    ("ElectricDistributionPoint.DistributionPointFunction Inventory.InventoryType Procedure.ProcedureType Ramp.ShapeType
      ReinforcingBar.BarRole Roof.ShapeType Stair.ShapeType TransportElement.OperationType WorkControl.WorkControlType",
      Renamed("PredefinedType")),
    ("LaborResource.SkillSet SubContractResource.JobDescription", Renamed("LongDescription")),
    ("Approval.ApprovalDateTime", Renamed("TimeOfApproval")),
    ("Approval.ApprovalLevel", Renamed("Level")),
    ("Approval.ApprovalQualifier", Renamed("Qualifier")),
    ("Approval.ApprovalStatus", Renamed("Status")),
    ("ApprovalRelationship.RelatedApproval", Renamed("RelatedApprovals")),
    ("ApprovalPropertyRelationship.Approval", Renamed("RelatingApproval")),
    ("ApprovalPropertyRelationship.ApprovedProperties ConstraintRelationship.RelatedConstraints
      PropertyConstraintRelationship.RelatedProperties", Renamed("RelatedResourceObjects")),
    ("AsymmetricIShapeProfileDef.OverallWidth", Renamed("BottomFlangeWidth")),
    ("AsymmetricIShapeProfileDef.FlangeThickness", Renamed("BottomFlangeThickness")),
    ("AsymmetricIShapeProfileDef.FilletRadius", Renamed("BottomFlangeFilletRadius")),
    ("BoundaryEdgeCondition.LinearStiffnessByLengthX", Renamed("TranslationalStiffnessByLengthX")),
    ("BoundaryEdgeCondition.LinearStiffnessByLengthY", Renamed("TranslationalStiffnessByLengthY")),
    ("BoundaryEdgeCondition.LinearStiffnessByLengthZ", Renamed("TranslationalStiffnessByLengthZ")),
    ("BoundaryFaceCondition.LinearStiffnessByAreaX", Renamed("TranslationalStiffnessByAreaX")),
    ("BoundaryFaceCondition.LinearStiffnessByAreaY", Renamed("TranslationalStiffnessByAreaY")),
    ("BoundaryFaceCondition.LinearStiffnessByAreaZ", Renamed("TranslationalStiffnessByAreaZ")),
    ("BoundaryNodeCondition.LinearStiffnessX", Renamed("TranslationalStiffnessX")),
    ("BoundaryNodeCondition.LinearStiffnessY", Renamed("TranslationalStiffnessY")),
    ("BoundaryNodeCondition.LinearStiffnessZ", Renamed("TranslationalStiffnessZ")),
    ("BoundaryCondition", Then(successors::rigid_supports)),
    ("CostValue.CostType", Renamed("Category")),
    ("ExtendedMaterialProperties.ExtendedProperties", Renamed("Properties")),
    ("ProfileProperties.ProfileName", Renamed("Description")),
    ("RelConnectsStructuralElement.RelatingElement", Renamed("RelatingProduct")),
    ("RelConnectsStructuralElement.RelatedStructuralMember", Renamed("RelatedObjects")),
    ("RelCoversSpaces.RelatedSpace", Renamed("RelatingSpace")),
    ("StairFlight.NumberOfRiser", Renamed("NumberOfRisers")),
    ("StructuralLoadTemperature.DeltaT_Constant", Renamed("DeltaTConstant")),
    ("StructuralLoadTemperature.DeltaT_Y", Renamed("DeltaTY")),
    ("StructuralLoadTemperature.DeltaT_Z", Renamed("DeltaTZ")),
    ("SurfaceTexture.TextureType", Renamed("Mode")),
    ("WindowStyle.OperationType", Renamed("PartitioningType")),
    ("Space.InteriorOrExteriorSpace", Property("Pset_SpaceCommon", "IsExternal")),
    ("TransportElement.CapacityByNumber", Property("Pset_TransportElementCommon", "CapacityPeople")),
    ("TransportElement.CapacityByWeight", Property("Pset_TransportElementCommon", "CapacityWeight")),
    ("BuildingElementProxy.CompositionType ConstructionMaterialResource.UsageRatio ConstructionResource.ResourceConsumption
      ConstructionResource.ResourceGroup DistributionControlElement.ControlElementId DoorStyle.ConstructionType
      DoorStyle.Sizeable Procedure.UserDefinedProcedureType WindowStyle.ConstructionType WindowStyle.Sizeable
      WorkControl.UserDefinedControlType", OwnProperty),
    ("*.CentreOfGravityInX *.CentreOfGravityInY", Refused("it follows from the outline, and IFC4 does not store it")),
    ("ConstructionMaterialResource.Suppliers CostSchedule.PreparedBy CostSchedule.SubmittedBy CostSchedule.TargetUsers
      Objective.ResultValues StructuralAction.CausedBy StructuralSurfaceMemberVarying.SubsequentThickness
      StructuralSurfaceMemberVarying.VaryingThicknessLocation SubContractResource.SubContractor TextureMap.TextureMaps",
      Refused("IFC4 has no attribute that says the same")),
    ("BlobTexture.RasterCode ConstructionResource.BaseQuantity FillAreaStyleTiles.Tiles RelAssociates.RelatedObjects
      MaterialClassificationRelationship.MaterialClassifications RelAssociatesClassification.RelatingClassification
      PresentationLayerWithStyle.LayerStyles RelConnectsPortToElement.RelatedElement TextStyle.TextStyle
      TextureCoordinateGenerator.Parameter *ReferenceSelect.IfcCalendarDate *ReferenceSelect.IfcDateAndTime
      *ReferenceSelect.IfcLocalTime *ReferenceSelect.IfcMaterialList *StyleSelect.IfcSymbolStyle",
      Refused("what does not fit the new type is dropped")),
    // Dates and durations become text, and what an inlined instance held takes its place.
    ("*Date *Time *.SubmittedOn *.TimeStamp *.ValidFrom *.ValidUntil *.TimeLag WorkControl.Duration WorkControl.TotalFloat
      DocumentInformation.ElectronicFormat FillAreaStyleTiles.TilingPattern *Select.IfcOneDirectionRepeatFactor
      MetricValueSelect.IfcDateTimeSelect", Follows),
    // Wider types, a SELECT around the old type, a list of one, and labels, which are cut if they are too long.
    ("*Radius *Thickness *.RotationalStiffnessX *.RotationalStiffnessY *.RotationalStiffnessZ *.WarpingStiffness
      *.RotationalStiffnessByLengthX *.RotationalStiffnessByLengthY *.RotationalStiffnessByLengthZ
      AsymmetricIShapeProfileDef.BottomFlangeWidth ApprovalRelationship.RelatedApprovals MonetaryUnit.Currency
      Objective.BenchmarkValues DerivedMeasureValue.IfcTimeStamp CostValue.Condition Table.Name
      TypeObject.ApplicableOccurrence Identifier Label", Follows),
    ("DoorType.PredefinedType", Supplied("DOOR")),
    ("WindowType.PredefinedType", Supplied("WINDOW")),
    ("StructuralCurveAction.PredefinedType StructuralSurfaceAction.PredefinedType", Supplied("CONST")),
    ("*Type.PredefinedType", Supplied("NOTDEFINED")),
    ("ExtendedProperties.Properties PropertySet.HasProperties", Repair(sets::remove_if_empty)),
    ("StructuralCurveConnection.Axis StructuralCurveMember.Axis", Repair(repairs::upward_axis)),
    ("RelSpaceBoundary.RelatedBuildingElement RelSpaceBoundary.CorrectPhysOrVirt", Repair(repairs::boundary)),
    ("ProfileProperties.ProfileDefinition TextStyleFontModel.FontFamily TextureCoordinate.Maps TextureMap.MappedTo
      TextureMap.Vertices", Refused(NO_GUESS)),

    // Enumeration items
    ("ChangeActionEnum.MODIFIEDADDED ChangeActionEnum.MODIFIEDDELETED", Item("MODIFIED")),
    ("LoadGroupTypeEnum.LOAD_COMBINATION_GROUP", Item("LOAD_COMBINATION")),
    ("RoleEnum.COMISSIONINGENGINEER", Item("COMMISSIONINGENGINEER")),
    ("*.EYEBALL *.IRIS *.LINEARDIFFUSER *.LINEARGRILLE *.PROPORTIONALINTEGRAL *.PROPORTIONALINTEGRALDERIVATIVE
      *.TIMEDTWOPOSITION *.COMPUTER *.DIRECTWATERHEATER *.ELECTRICHEATER *.FACSIMILE *.INDIRECTWATERHEATER *.PRINTER
      *.RADIANTHEATER *.SCANNER *.TELEPHONE *.TV *.WATERCOOLER *.WATERHEATER *.ELECTRICMETER *.FLOWMETER
      *.EARTHFAILUREDEVICE *.BASEBOARDHEATER *.FINNEDTUBEUNIT *.PANELRADIATOR *.SECTIONALRADIATOR *.TUBULARRADIATOR
      *.UNITHEATER *.PREFORMED *.SECTIONAL *.GREASEINTERCEPTOR *.OILINTERCEPTOR *.PETROLINTERCEPTOR", Item("USERDEFINED")),

    // Rules
    ("*.CorrectPredefinedType *.HasObjectType RelSequence.CorrectSequenceType", Repair(repairs::label_of_type)),
    ("BuildingElement.MaxOneMaterialAssociation Object.IsTypedBy RepresentationItem.LayerAssignment", Repair(repairs::keep_first)),
    ("CompoundPlaneAngleMeasure.ConsistentSign", Repair(repairs::angle_signs)),
    ("CurveStyle.IdentifiableCurveStyle", Repair(repairs::curve_font)),
    ("DocumentReference.WR1", Repair(repairs::name_or_document)),
    ("*.UniqueQuantityNames", Repair(sets::distinct_quantities)),
    ("*.UniquePropertySetNames", Repair(sets::merge_sets)),
    ("GeometricRepresentationContext.North2D", Repair(repairs::flat_north)),
    ("OwnerHistory.CorrectChangeAction", Repair(repairs::date_of_change)),
    ("PresentationLayerAssignment.ApplicableItems", Repair(layers::applicable_members)),
    ("PresentationLayerWithStyle.ApplicableOnlyToItems", Repair(layers::style_for_items)),
    ("*Priorities", Repair(repairs::rank_priorities)),
    ("RelDefinesByProperties.NoRelatedTypeObject", Repair(sets::sets_into_types)),
    ("ShapeRepresentation.HasRepresentationIdentifier", Repair(repairs::shape_identifier)),
    ("BuildingElementProxy.HasObjectName", Repair(successors::name_after_entity)),
    ("ShapeRepresentation.HasRepresentationType ShapeRepresentation.CorrectItemsForType ShapeRepresentationTypes", Repair(repairs::shape_type)),
    // What was valid stays so, given the steps above.
    ("*.ConstPredefinedType *.Dim *.ControlPoints *.TrueNorth *.WR34 *.WR35 Approval.HasIdentifierOrName
      BooleanClippingResult.FirstOperandType *OperandClosed ExternalReference.WR1 *.NoCoordOperation *.SameUnitLowerSet
      *.SameUnitUpperSet MaterialLayer.NormalizedPriority Person.IdentifiablePerson Person.ValidSetOfNames
      Product.PlacementForShapeRepresentation Project.CorrectContext PropertyEnumeratedValue.WR21 PropertyTableValue.WR21
      PropertyTableValue.WR22 PropertyTableValue.WR23 TelecomAddress.MinimumDataProvided TypeProduct.ApplicableOccurrence
      Zone.WR1 RelReferencedInSpatialStructure.AllowedRelatedElements ObjectDefinition.Decomposes ObjectDefinition.Nests
      DayInMonthNumber.ValidRange CorrectLocalPlacement CrossProduct CurveDim CurveWeightsPositive Normalise", Follows),
    // A type that is too general becomes the subtype that its objects ask for. Another is not guessed at.
    ("*.CorrectTypeAssigned *.CorrectStyleAssigned *.ApplicableToType *.NoSelfReference *.DirectrixBounded
      *InRange *.RasterCodeByteStream *.PixelAsByteAndSameLength *LiningProperties.WR31 DoorLiningProperties.WR32
      Direction.MagnitudeGreaterZero FeatureElementSubtraction.HasNoSubtraction FeatureElementSubtraction.IsNotFilling
      RelAssociatesMaterial.AllowedElements RepresentationMap.ApplicableMappedRepr TimeSeries.HasExternalReference
      CorrectDimensions DimensionsForSiUnit", Refused(NO_GUESS)),
];
