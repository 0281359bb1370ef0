"""Rules for c_SM of hypersurfaces and of smooth sets."""

import math
from itertools import combinations

from ..arithmetic.classes import Class, constant, degrees_from_segre
from ..arithmetic.derivations import Derivation
from ..arithmetic.polynomials import Matrix, degree, ray, times
from ..arithmetic.spaces import difference
from ..format.document import is_increasing
from ..format.rings import Ring
from ..limits import METER, require
from .facts import Csm, Facts, Ideal, Rank, Relations, Segre, Smooth, without
from .steps import Rule, Step


def cut_from_smooth(ideal: Ideal, j: int, singular: Class) -> Facts:
    """c_SM of generator j on the smooth set of the others, from its singular scheme's class."""
    e = ideal.classes[j]
    correction = singular.dual().twisted(e).scaled((-1) ** ideal.m)
    for d in ideal.classes:
        correction = (correction + correction.times(difference(e, d))).over(d)
    return [Csm(ideal, (constant(ideal.space, 1).cut(ideal.classes) + correction).times_tangent())]


def rule_hypersurface(step: Step) -> Facts:
    ideal = step.ideal().require_proper().require_projective()
    require(ideal.m == 0, "the ideal has more than one generator")
    return cut_from_smooth(ideal, 0, step.segre_of(ideal.space, ideal.jacobian().entries[0]))


def rule_toric_hypersurface(step: Step) -> Facts:
    ideal = step.ideal().require_projective()
    require(ideal.m == 0, "the ideal does not have exactly one generator")
    n, f = ideal.n, ideal.ring.nonconstant_form(step, "factor")
    require(ray(times({(1,) * (n + 1): 1}, f)) == ray(ideal.generators[0]),
            "the factor times all the variables is not the generator")
    METER.charge((n + 1) * len(f))
    polar = ({e: c * e[j] for e, c in f.items() if e[j]} for j in range(n + 1))
    g = degrees_from_segre(step.segre_of(ideal.space, polar), degree(f))
    return [Csm(ideal, constant(ideal.space, 1).times_tangent() - g.dual())]


def rule_rank(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    width, size = ideal.space.variables, step.one("size", int)
    require(size >= 0, "size is negative")
    if "relations" in step:
        relations = step.cite("relations", Relations)
        require(relations.ideal is ideal, "the relations are of another ideal")
        require(all(ideal.bundle.degree_of(relation)[-1] == 1 for relation in relations.relations),
                "a relation is no syzygy")
        matrix, width = Matrix(ideal.coefficients(relations.relations), width), ideal.m + 1
    else:
        matrix = ideal.jacobian()
    minors = []
    for minor in step.objects("minors"):
        rows, columns = minor.many("rows", int), minor.many("columns", int)
        minor.close()
        for chosen, count in ((rows, len(matrix.entries)), (columns, width)):
            require(len(chosen) == size and is_increasing(chosen, count),
                    "a minor needs `size` increasing indices within the matrix")
        minors.append(matrix.minor(tuple(rows), tuple(columns)))
    Derivation(step, ideal.ring, ideal.generators + minors).require_emptiness()
    return [Rank(ideal, size, "relations" in step)]


def rule_smooth_complete_intersection(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    n, count = ideal.space.variables, ideal.m + 1
    if "rank" in step:
        require(step.cite("rank", Rank) == Rank(ideal, count, False),
                "rank must be of this ideal's Jacobian, with size m + 1")
    else:
        METER.charge(n * (n + count) * sum(map(len, ideal.generators)))
        ys = [tuple(int(j == k) for k in range(count)) for j in range(count)]
        starting = [{e + (0,) * count: c for e, c in f.items()} for f in ideal.generators]
        for column in zip(*ideal.jacobian().entries):
            starting.append({e + y: c for y, f in zip(ys, column) for e, c in f.items()})
        bundle = Ring(ideal.space, [tuple(-c for c in a) for a in ideal.classes])
        Derivation(step, bundle, starting).require_emptiness()
    s = constant(ideal.space, 1).cut(ideal.classes)
    return [Smooth(ideal), Segre(ideal, s), Csm(ideal, s.times_tangent())]


def rule_one_more_equation(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    n, m = ideal.space.variables, ideal.m
    j = step.index("generator", m + 1)
    if m > 0:
        smooth = step.cite("smooth", Smooth).ideal
        require(smooth.space is ideal.space and smooth.generators == without(ideal.generators, j),
                "the ideal of smooth must list the other generators")
    METER.charge(math.comb(n, m + 1))
    jacobian = ideal.jacobian()
    minors = [jacobian.minor(tuple(range(m + 1)), columns)
              for columns in combinations(range(n), m + 1)]
    return cut_from_smooth(ideal, j, step.segre_of(ideal.space, ideal.generators + minors))


def rule_smooth(step: Step) -> Facts:
    jacobian, syzygies = step.cite("jacobian", Rank), step.cite("syzygies", Rank)
    segre = step.cite("segre", Segre)
    require(jacobian.ideal is syzygies.ideal is segre.ideal, "the ideals differ")
    require(syzygies.of_syzygies and not jacobian.of_syzygies, "a rank is of the wrong matrix")
    require(jacobian.size + syzygies.size == segre.ideal.m + 1, "the sizes do not sum to m + 1")
    return [Csm(segre.ideal, segre.value.times_tangent())]


SMOOTH_RULES: dict[str, Rule] = {
    "hypersurface": rule_hypersurface, "toric-hypersurface": rule_toric_hypersurface,
    "rank": rule_rank, "smooth-complete-intersection": rule_smooth_complete_intersection,
    "one-more-equation": rule_one_more_equation, "smooth": rule_smooth}
