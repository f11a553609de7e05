/* garboard-cad does all that Garboard needs of OpenCASCADE. It is a program of its own because a
 * damaged file can crash that library, and so that Garboard runs without it.
 *
 *   garboard-cad read OUT.obj IN.igs|IN.stp
 *     writes the faces as triangles, or else the curves as lines, in the file's own unit. The first
 *     line is "# unit" and that unit in metres.
 *   garboard-cad solid OUT.step UNIT TOLERANCE +IN.igs [+IN.igs | -IN.igs]...
 *     sews each file into a solid, within the tolerance in mm, and adds it or takes it away. It
 * also writes OUT.step.txt, with the count of solids and their volume in m³.
 *
 * It ends with one of the statuses in formats/import/cad/status.h. */

#include "formats/import/cad/status.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_QuasiUniformDeflection.hxx>
#include <GProp_GProps.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Static.hxx>
#include <Poly_Triangulation.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <ShapeFix_Solid.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>
#include <fstream>
#include <string>

namespace
{

const double CHORD = 4e-5;     /* of the shape's size: how far a facet may lie off its face */
const double ANGLE = 0.35;     /* radians between neighbouring facets */
const double GAP = 5e-5;       /* of the shape's size: faces this near are sewn together */
const double PRECISION = 1e-5; /* of a volume */

/* In mm, which OpenCASCADE works in. */
double
step_unit (STEPControl_Reader &reader)
{
  TColStd_SequenceOfAsciiString lengths, angles, solid_angles;
  reader.FileUnits (lengths, angles, solid_angles);
  TCollection_AsciiString name = lengths.IsEmpty () ? "" : lengths.First ();
  name.LowerCase ();
  return name == "metre"        ? 1000
         : name == "centimetre" ? 10
         : name == "inch"       ? 25.4
         : name == "foot"       ? 304.8
                                : 1;
}

TopoDS_Shape
read_shape (const std::string &path, double &unit)
{
  if (path.substr (path.size () - 4) == ".stp")
    {
      STEPControl_Reader reader;
      if (reader.ReadFile (path.c_str ()) != IFSelect_RetDone)
        return {};
      unit = step_unit (reader);
      reader.TransferRoots ();
      return reader.OneShape ();
    }

  IGESControl_Reader reader;
  if (reader.ReadFile (path.c_str ()) != IFSelect_RetDone)
    return {};
  unit = reader.IGESModel ()->GlobalSection ().UnitValue ();
  reader.SetReadVisible (true);
  reader.TransferRoots ();
  return reader.OneShape ();
}

int
count (const TopoDS_Shape &shape, TopAbs_ShapeEnum kind)
{
  int n = 0;
  for (TopExp_Explorer each (shape, kind); each.More (); each.Next ())
    n++;
  return n;
}

TopoDS_Shape
sew (const TopoDS_Shape &shape, double tolerance)
{
  BRepBuilderAPI_Sewing sewing (tolerance);
  for (TopExp_Explorer face (shape, TopAbs_FACE); face.More (); face.Next ())
    sewing.Add (face.Current ());
  sewing.Perform ();
  return sewing.SewedShape ();
}

struct ObjFile
{
  std::ofstream out;
  double unit;
  int n_vertices;

  void
  put (const gp_Pnt &point)
  {
    out << "v " << point.X () / unit << ' ' << point.Y () / unit << ' ' << point.Z () / unit
        << '\n';
    n_vertices++;
  }
};

/* The mesher gives up on a face now and then, and seldom on the same one at another fineness. */
void
make_meshes (const TopoDS_Shape &shape, double size)
{
  for (double share : { 1.0, 0.61, 0.37 })
    {
      BRepTools::Clean (shape);
      BRepMesh_IncrementalMesh mesher (shape, share * CHORD * size, false, ANGLE);
      TopLoc_Location place;
      TopExp_Explorer face (shape, TopAbs_FACE);
      while (face.More () && BRep_Tool::Triangulation (TopoDS::Face (face.Current ()), place))
        face.Next ();
      if (!face.More ())
        return;
    }
}

/* Returns how many faces could not be meshed. */
int
put_faces (ObjFile &file, const TopoDS_Shape &shape, double size)
{
  int lost = 0;
  make_meshes (shape, size);
  for (TopExp_Explorer each (shape, TopAbs_FACE); each.More (); each.Next ())
    {
      TopLoc_Location place;
      Handle (Poly_Triangulation) mesh =
          BRep_Tool::Triangulation (TopoDS::Face (each.Current ()), place);
      lost += mesh.IsNull ();
      if (mesh.IsNull ())
        continue;

      int base = file.n_vertices;
      for (int i = 1; i <= mesh->NbNodes (); i++)
        file.put (mesh->Node (i).Transformed (place.Transformation ()));
      for (int i = 1; i <= mesh->NbTriangles (); i++)
        {
          int a, b, c;
          mesh->Triangle (i).Get (a, b, c);
          if (each.Current ().Orientation () == TopAbs_REVERSED)
            std::swap (b, c);
          file.out << "f " << base + a << ' ' << base + b << ' ' << base + c << '\n';
        }
    }
  return lost;
}

void
put_curves (ObjFile &file, const TopoDS_Shape &shape, double size)
{
  for (TopExp_Explorer each (shape, TopAbs_EDGE); each.More (); each.Next ())
    {
      BRepAdaptor_Curve curve (TopoDS::Edge (each.Current ()));
      GCPnts_QuasiUniformDeflection points (curve, CHORD * size / 5);
      for (int i = 1; points.IsDone () && i <= points.NbPoints (); i++)
        file.put (points.Value (i));
      file.out << "l\n";
    }
}

GbCadStatus
convert (const char *output, const char *input)
{
  ObjFile file = { std::ofstream (output), 1, 0 };
  TopoDS_Shape shape = read_shape (input, file.unit);
  Bnd_Box box;
  if (!shape.IsNull ())
    BRepBndLib::Add (shape, box);
  if (box.IsVoid () || box.IsOpen ())
    return GB_CAD_UNREAD;

  double size = std::sqrt (box.SquareExtent ());
  file.out.precision (12);
  file.out << "# unit " << file.unit / 1000 << '\n';
  if (count (shape, TopAbs_FACE) == 0)
    put_curves (file, shape, size);
  else
    {
      int lost =
          put_faces (file, count (shape, TopAbs_SOLID) ? shape : sew (shape, GAP * size), size);
      file.out << "# lost " << lost << '\n';
    }
  return file.out.flush () ? GB_CAD_DONE : GB_CAD_UNWRITTEN;
}

/* The solids that the faces close into, or none if any is left open. */
TopTools_ListOfShape
make_solids (const TopoDS_Shape &sewn)
{
  TopTools_ListOfShape solids;
  int n_faces = 0;
  for (TopExp_Explorer shell (sewn, TopAbs_SHELL); shell.More (); shell.Next ())
    {
      if (!BRep_Tool::IsClosed (shell.Current ()))
        return {};
      solids.Append (ShapeFix_Solid ().SolidFromShell (TopoDS::Shell (shell.Current ())));
      n_faces += count (shell.Current (), TopAbs_FACE);
    }
  return n_faces == count (sewn, TopAbs_FACE) ? solids : TopTools_ListOfShape ();
}

/* Most edges meet exactly, and a wide tolerance would swallow narrow faces, so it is tried last. */
TopTools_ListOfShape
read_solids (const std::string &path, double tolerance)
{
  double unit;
  for (double share : { 0.02, 1.0, 4.0 })
    {
      TopTools_ListOfShape solids = make_solids (sew (read_shape (path, unit), share * tolerance));
      if (!solids.IsEmpty ())
        return solids;
    }
  return {};
}

/* Faces that meet at a graze may be missed, and are found if they may be a little apart. */
TopoDS_Shape
fuse (const TopoDS_Shape &whole, const TopoDS_Shape &solid, double tolerance)
{
  TopoDS_Shape first;
  for (double share : { 0.0, 0.05, 1.0 })
    {
      TopTools_ListOfShape objects, tools;
      objects.Append (whole);
      tools.Append (solid);
      BRepAlgoAPI_Fuse fusion;
      fusion.SetArguments (objects);
      fusion.SetTools (tools);
      fusion.SetNonDestructive (true);
      fusion.SetFuzzyValue (share * tolerance);
      fusion.Build ();
      int n_solids = fusion.IsDone () ? count (fusion.Shape (), TopAbs_SOLID) : 0;
      if (n_solids > 0 && n_solids <= count (whole, TopAbs_SOLID))
        return fusion.Shape ();
      first = first.IsNull () ? fusion.Shape () : first;
    }
  return first;
}

GbCadStatus
unite (const std::string &output, const char *unit, double tolerance, char **inputs)
{
  TopoDS_Shape whole;
  for (; *inputs; inputs++)
    {
      TopTools_ListOfShape solids = read_solids (*inputs + 1, tolerance);
      if (solids.IsEmpty ())
        return GB_CAD_OPEN;
      for (const TopoDS_Shape &solid : solids)
        whole = whole.IsNull ()   ? solid
                : **inputs == '-' ? BRepAlgoAPI_Cut (whole, solid).Shape ()
                                  : fuse (whole, solid, tolerance);
    }
  if (!BRepCheck_Analyzer (whole).IsValid ())
    return GB_CAD_INVALID;

  GProp_GProps mass;
  BRepGProp::VolumeProperties (whole, mass, PRECISION);
  int n_solids = count (whole, TopAbs_SOLID);
  std::ofstream figures (output + ".txt");
  figures.precision (12);
  figures << n_solids << ' ' << mass.Mass () / 1e9 << '\n';

  STEPControl_Writer writer;
  Interface_Static::SetCVal ("write.step.unit", unit);
  Interface_Static::SetCVal ("write.step.product.name", "Hull");
  writer.Model (true);
  writer.Transfer (n_solids == 1 ? TopExp_Explorer (whole, TopAbs_SOLID).Current () : whole,
                   STEPControl_AsIs);
  return writer.Write (output.c_str ()) == IFSelect_RetDone ? GB_CAD_DONE : GB_CAD_UNWRITTEN;
}

} /* namespace */

int
main (int argc, char **argv)
{
  std::string command = argc > 1 ? argv[1] : "";
  try
    {
      if (command == "read" && argc == 4)
        return convert (argv[2], argv[3]);
      if (command == "solid" && argc > 5)
        return unite (argv[2], argv[3], std::stod (argv[4]), argv + 5);
    }
  catch (const Standard_Failure &)
    {
      return command == "read" ? GB_CAD_UNREAD : GB_CAD_INVALID;
    }
  return GB_CAD_USAGE;
}
