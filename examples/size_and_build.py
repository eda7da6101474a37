"""Size a press for a herd, look at the result, and write the laser cutter's files."""

from agroforge import api

design = api.load("silage_press", {"duty.animals": 80, "duty.ration": "4 kg/day"})
model = api.size(design)
print(f"{model.values['press.throughput']} kg/h needs a {model.values['shaft.diameter']} mm shaft")

manifest = api.build(design, "out/herd", only=["flat", "bom"])
print(f"{sum('flat' in part['files'] for part in manifest['parts'])} cutting files in out/herd/flat")
