"""Take a part and the assembly as CadQuery objects."""

import cadquery as cq

from agroforge import api

model = api.size(api.load("silage_press"))
number = next(part["number"] for part in model.parts if part["name"] == "Shaft")

shaft = model.part(number)
print(f"{number} is {shaft.BoundingBox().zlen:.0f} mm long")
cq.exporters.export(shaft, "shaft.step")

for subassembly in model.assembly(pose={"tilt": 0.5}).children:
    print(f"{subassembly.name}: {len(subassembly.children)} pieces")
