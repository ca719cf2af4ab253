// Half of the air of side-branch-joined.yaml, in millimetres, for straight-sided elements. The benchmark sets the
// elements round a circle, their size at the neck's two protruding rims, and how fast they grow away from those.
SetFactory("OpenCASCADE");
// Flat facets lie within a cylinder, by h²/16r on average. Each radius is made larger by that much, and the neck's,
// whose facets are finer, by the share `neck` of that.
wider = 1 + (2 * Pi / round)^2 / 16;
Cylinder(1) = {0, 0, 0, 40, 0, 0, 5 * wider};
Cylinder(2) = {20, 0, 0, 0, 9, 0, 2 * (1 + (wider - 1) * neck)};
Cylinder(3) = {20, 9, 0, 0, 10, 0, 6.5 * wider};
Box(4) = {-1, -10, 0, 42, 40, 10};
BooleanUnion(5) = {Volume{1}; Delete;}{Volume{2, 3}; Delete;};
BooleanIntersection(6) = {Volume{5}; Delete;}{Volume{4}; Delete;};

inlet() = Surface In BoundingBox{-0.1, -9, -9, 0.1, 9, 9};
outlet() = Surface In BoundingBox{39.9, -9, -9, 40.1, 9, 9};
mirror() = Surface In BoundingBox{-1, -9, -0.1, 41, 20, 0.1};
walls() = Surface{:};
walls() -= {inlet(), outlet(), mirror()};
Physical Surface(1) = {walls()};
Physical Surface(2) = {inlet()};
Physical Surface(3) = {outlet()};
Physical Volume(1) = {6};

rims() = Curve In BoundingBox{17, 4, -1, 23, 5.5, 3};
rims() += Curve In BoundingBox{17, 8.9, -1, 23, 9.1, 3};
Field[1] = Distance;
Field[1].CurvesList = {rims()};
Field[1].NumPointsPerCurve = 400;
Field[2] = MathEval;
Field[2].F = Sprintf("%g + %g * F1", rim, growth);
Background Field = 2;
Mesh.MeshSizeFromCurvature = round;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeMax = 5;
Mesh.SaveElementTagType = 2;
