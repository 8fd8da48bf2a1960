"""The loops of editing.rs in IfcOpenShell. Prints the seconds that one takes."""
import sys
import time

import ifcopenshell
import ifcopenshell.api.root
from ifcopenshell.guid import new

# A loop that takes longer is cut short, so the figure is then a lower bound.
PATIENCE = 20

name, model = sys.argv[1], ifcopenshell.open(sys.argv[2])
walls = model.by_type("IfcWall")
group = model.createIfcGroup(new())
relationship = model.createIfcRelAssignsToGroup(new(), RelatedObjects=[walls[0]], RelatingGroup=group)
start = time.perf_counter()
for wall in walls:
    if time.perf_counter() - start > PATIENCE:
        break
    if name == "members":
        relationship.RelatedObjects += (wall,)
    elif name == "removal":
        ifcopenshell.api.root.remove_product(model, product=wall)
    elif not wall.IsDefinedBy:
        value = model.createIfcPropertySingleValue("IsExternal", None, model.createIfcBoolean(True))
        properties = model.createIfcPropertySet(new(), None, "Pset_WallCommon", None, [value])
        model.createIfcRelDefinesByProperties(new(), None, None, None, [wall], properties)
print(time.perf_counter() - start)
