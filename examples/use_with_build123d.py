"""Take a part as a build123d shape and change it. Needs the build123d extra."""

from build123d import Cylinder, Pos, export_step

from agroforge import api

model = api.size(api.load("silage_press"))
number = next(part["number"] for part in model.parts if part["name"] == "Chamber end")

end = model.build123d_part(number)
drained = end - Pos(0, -150) * Cylinder(radius=10, height=50)
print(f"The drain hole takes out {end.volume - drained.volume:.0f} mm3")
export_step(drained, "chamber_end.step")
