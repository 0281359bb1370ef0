-- The ideal with the same zeros outside the coordinate hyperplanes, and none inside them alone.
offCoordinates = (V, variables) -> fold(saturate, V, variables);

-- The zeros of V off the singular points of Y, whose Jacobian has these maximal minors.
offSingular = (V, singular) -> (
    level := max apply(singular_*, g -> first degree g);
    saturate(V, sum(singular_*, g -> g * random(level - first degree g, R))));

-- Entry i is the polar variety of codimension i in Y: where the tangent space meets a general
-- linear space in more than the expected dimension.
polarVarieties = Y -> (
    c := codim Y;
    normals := transpose jacobian Y;
    singular := minors(c, normals);
    apply(dim Y, i -> if i == 0 then top Y else
        offSingular(Y + minors(c, normals * random(R^(numgens R), R^(c + i - 1))), singular)));

polarDegrees = Y -> (
    polars := polarVarieties Y;
    apply(#polars, i -> if dim polars#i == dim Y - i then degree polars#i else 0));

-- The multiplicity at the point P of the part of V that has the given affine dimension.
multiplicityAt = (P, V, size) -> (
    if dim V != size or not isSubset(V, P) then 0
    else if size == 1 then degree V - degree saturate(V, P)
    else multiplicity(P, V));

-- The alternating sum of the polar multiplicities (Le and Teissier).
obstructionAt = (P, Y) -> (
    polars := polarVarieties Y;
    sum(max(#polars - 1, min(#polars, 1)), i -> (-1)^i * multiplicityAt(P, polars#i, dim Y - i)));

-- The critical points on Y of a general product of powers, of degree 0, of some linear forms.
likelihoodDegree = (V, forms) -> (
    Y := offCoordinates(V, forms);
    if dim Y <= 0 then return 0;
    Y = top Y;
    c := codim Y;
    weights := apply(#forms - 1, k -> random coefficientRing R);
    weights = append(weights, -sum weights);
    total := product forms;
    gradient := sum(#forms, k -> weights#k * (total // forms#k) * transpose jacobian ideal forms#k);
    normals := transpose jacobian Y;
    critical := offCoordinates(Y + minors(c + 1, matrix(entries gradient | entries normals)), forms);
    critical = offSingular(critical, minors(c, normals));
    if dim critical <= 0 then 0 else degree critical);
