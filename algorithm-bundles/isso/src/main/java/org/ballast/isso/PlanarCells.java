package org.ballast.isso;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.RandomStream;
import org.ballast.numerics.averaging.UnitCube;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/** The exact Voronoi cells of sites in the unit square. */
public final class PlanarCells implements Tessellation {
    /** Sites nearer than this share one cell; the triangulation fails on sites that differ by rounding. */
    private static final double SNAP = 1e-9;

    private static final int HILBERT_LEVEL = 15;

    private final List<double[]> sites;
    private final GeometryFactory factory = new GeometryFactory();
    private final Geometry square = factory.toGeometry(new Envelope(0, 1, 0, 1));
    private final Map<Coordinate, Geometry> unclipped = new HashMap<>();
    private final Map<Integer, Geometry> clipped = new HashMap<>();

    public PlanarCells(List<double[]> sites) {
        this.sites = sites;
        QuadEdgeSubdivision subdivision = new QuadEdgeSubdivision(square.getEnvelopeInternal(), SNAP);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(subdivision);
        triangulator.forceConvex(false);
        alongHilbertCurve(sites).forEach(site -> triangulator.insertSite(new Vertex(site[0], site[1])));
        for (Object cell : subdivision.getVoronoiCellPolygons(factory)) {
            unclipped.put((Coordinate) ((Geometry) cell).getUserData(), (Geometry) cell);
        }
    }

    @Override
    public double volume(int site) {
        return cell(site).getArea();
    }

    /** A cell is convex, so it is a fan of triangles about its first corner. */
    @Override
    public double[] drawIn(int site, RandomStream random) {
        Coordinate[] corners = cell(site).getCoordinates();
        double areaLeft = random.nextDouble() * volume(site);
        for (int corner = 2; corner < corners.length; corner++) {
            areaLeft -= Triangle.area(corners[0], corners[corner - 1], corners[corner]);
            if (areaLeft <= 0) {
                double[] onEdge =
                        UnitCube.between(point(corners[corner - 1]), point(corners[corner]), random.nextDouble());
                return UnitCube.between(point(corners[0]), onEdge, Math.sqrt(random.nextDouble()));
            }
        }
        return sites.get(site);
    }

    /** Returns the corners of a cell, the first again at the end; none if the site shares another's cell. */
    List<double[]> outline(int site) {
        return Arrays.stream(cell(site).getCoordinates())
                .map(PlanarCells::point)
                .toList();
    }

    private Geometry cell(int site) {
        return clipped.computeIfAbsent(site, index -> {
            Geometry whole = unclipped.get(new Coordinate(sites.get(index)[0], sites.get(index)[1]));
            if (whole == null) {
                return factory.createPolygon();
            }
            // Rounding can cross the edges of a cell whose sites lie on one circle, as those of a grid do.
            return square.getEnvelopeInternal().covers(whole.getEnvelopeInternal())
                    ? whole
                    : whole.convexHull().intersection(square);
        });
    }

    /** JTS walks from each site to the next, so in its own order by x the time grows faster than the sites do. */
    private static Stream<double[]> alongHilbertCurve(List<double[]> sites) {
        int last = HilbertCode.maxOrdinate(HILBERT_LEVEL);
        int[] places = sites.stream()
                .mapToInt(site -> HilbertCode.encode(HILBERT_LEVEL, (int) (site[0] * last), (int) (site[1] * last)))
                .toArray();
        return IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(site -> places[site]))
                .map(sites::get);
    }

    private static double[] point(Coordinate corner) {
        return new double[] {corner.x, corner.y};
    }
}
