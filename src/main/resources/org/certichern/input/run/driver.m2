-- Reports what a script defines and asks; Report.java describes the lines. Macaulay2 reads the
-- script after this file, with a call of Core#"certichern" before each statement.
report := openOut getenv "CERTICHERN_REPORT"
lastStatement := value getenv "CERTICHERN_LAST"
lastIfAsked := value getenv "CERTICHERN_LAST_IF_ASKED"
say := (key, words) -> report << key << " " << demark("\t", words) << "\n"
isOfClass := (x, name) -> any(ancestors class x, type -> toString type == name)
coverOf := R -> (while instance(R, QuotientRing) and R =!= ZZ and ambient R =!= ZZ do R = ambient R; R)
relationsOf := R -> flatten while R =!= coverOf R list first((ideal R)_*, R = ambient R)

-- Returns the field and the parameters of a ring of coefficients.
fieldOf := K -> (
    parameters := {};
    while instance(K, FractionField) or instance(K, PolynomialRing) and isCommutative K do
        if instance(K, FractionField) then K = last K.baseRings
        else (parameters = parameters | gens K; K = coefficientRing K);
    prime := instance(K, QuotientRing) and ambient K === ZZ or instance(K, GaloisField) and K.degree == 1;
    (if K === QQ or K === ZZ then "0" else if prime then toString char K else toString describe K, parameters))

describeZeros := (R, equations, inside, space) -> (
    S := coverOf R;
    if not instance(S, PolynomialRing) or not isCommutative S then return say("flaw", {"its ring is no commutative polynomial ring"});
    if not (options S).Inverses and any(gens S, x -> leadTerm(x + 1) == 1) then return say("flaw", {"its ring is local"});
    if char R != char S and 1_R != 0 then return say("flaw", {"its ring is a quotient by a number"});
    (equations, inside) = apply((equations, inside), polynomials -> apply(polynomials, f -> lift(f, S)));
    if sum(equations | inside, size) > 200000 then return say("flaw", {"it has more than 200000 terms"});
    (field, parameters) := fieldOf coefficientRing S;
    say("field", {field});
    say("variables", toString \ gens S);
    say("parameters", toString \ parameters);
    if (options S).Inverses then space = "torus";
    if space =!= null then say("space", {space});
    -- In a tower of rings, a degree goes on with zeros for the parameters.
    used := positions(transpose degrees S, column -> any(column, d -> d != 0));
    say("degrees", apply(degrees S, d -> demark(",", toString \ d_used)));
    if S.?variety and isOfClass(S.variety, "NormalToricVariety") and space =!= "affine" then (
        X := S.variety;
        symbols := (package class X).Dictionary;
        toric := name -> (value if symbols#?name then symbols#name else getGlobalSymbol name) X;
        if not toric "isSmooth" or not toric "isProjective" then say("flaw", {"its toric variety is not smooth and projective"})
        else say("ample", toString \ sum entries transpose(toric "fromPicToCl" * toric "nefGenerators")));
    say("ideal", toString \ equations);
    say("in", toString \ inside))

isPolynomial := f -> instance(f, RingElement) and instance(coverOf ring f, PolynomialRing)
isVariety := x -> instance(x, ProjectiveVariety) or instance(x, AffineVariety) or isOfClass(x, "MultiprojectiveVariety")

kindOf := (name, x) -> (
    if instance(x, Ideal) then "ideal"
    else if isVariety x then (if isOfClass(x, "MultiprojectiveVariety") or #relationsOf ring x > 0 then "variety" else "space")
    else if isOfClass(x, "NormalToricVariety") then "space"
    else if instance(x, QuotientRing) and instance(coverOf x, PolynomialRing) then "polynomials"
    else if isPolynomial x then (if size x > 1 or toString x != name then "polynomials")
    else if instance(x, Matrix) then (if min(numrows x, numcols x) == 1 and isPolynomial x_(0, 0) then "polynomials")
    else if instance(x, VisibleList) and #x > 0 and all(x, isPolynomial) and same apply(toList x, ring)
    and any(x, f -> index f === null) then "polynomials")

record := (kind, name, x, within) -> (
    say("value", {kind, name});
    try (
        if isOfClass(x, "MultiprojectiveVariety") then describeZeros(ring ideal x, (ideal x)_*, {}, "projective")
        else if instance(x, Variety)
        then describeZeros(ring x, relationsOf ring x, {}, if instance(x, AffineVariety) then "affine" else "projective")
        else if instance(x, Ring) then describeZeros(x, relationsOf x, {}, null)
        else (
            I := if instance(x, Ideal) then x else ideal x;
            describeZeros(ring I, I_*, relationsOf ring I | if within#?"in" then (within#"in")_* else {},
                if within#?"space" then within#"space")))
    else say("flaw", {"Macaulay2 cannot list its generators"});
    say("end", {}) << flush)

-- The script's names, and the values last reported for them.
scope := () -> null
known := new MutableHashTable
namedValues := () -> flatten for s in flatten apply(
    {User#"private dictionary"} | take(localDictionaries scope, 1), values) list (
    x := value s;
    if not instance(x, IndexedVariableTable) then {(toString s, x)}
    else for k in keys x list if instance(k, Symbol) then continue else (toString s | "_" | toString k, x#k))

snapshot := () -> for pair in namedValues() do (
    (name, x) := pair;
    if known#?name and known#name#0 === x then continue;
    kind := try kindOf(name, x);
    if kind =!= null then record(kind, name, x, hashTable {}) else if known#?name and known#name#1 =!= null then say("gone", {name});
    known#name = (x, kind))

-- In place of its slow work, a function that asks for an invariant reports its argument.
asked := false
NotComputed := new Type of MutableHashTable
net NotComputed := x -> "not computed"
ask := (function, arguments) -> (
    arguments = toList sequence arguments;
    sets := select(arguments, x -> instance(x, Ideal));
    if #sets == 0 then sets = select(arguments, x -> instance(x, Variety));
    within := hashTable((if function == "segre" and #sets > 1 then {"in" => sets#1} else {})
        | {"space" => if function == "EulerAffine" then "affine" else "projective"});
    if #sets > 0 then (
        names := sort for pair in namedValues() list if pair#1 === sets#0 then pair#0 else continue;
        record("asked", first append(names, function), sets#0, within));
    (asked, stopIfError) = (true, false);
    say("skipped", {function}) << flush;
    new NotComputed)

-- A function that the script never names is left alone: a package may need it for its own work.
replaceMethod := (key, function) -> if member(function, separate(" ", getenv "CERTICHERN_ASKERS")) then (
    stub := if instance(key#0, MethodFunctionWithOptions) or options key#0 =!= null
        then opts -> arguments -> ask(function, arguments) else arguments -> ask(function, arguments);
    installMethod append(key, stub))

askers := hashTable {
    "CharacteristicClasses" => {"CSM", "Euler", "EulerAffine", "Segre", "Chern"},
    "SegreClasses" => {"segre"},
    "Cremona" => {"ChernSchwartzMacPherson", "EulerCharacteristic", "SegreClass"}}

replaceMethod((euler, ProjectiveVariety), "euler")
loadFully := lookup(loadPackage, String)
loadPackage String := opts -> title -> (
    loaded := if opts.Reload =!= true and any(loadedPackages, p -> toString p == title) then needsPackage title
        else (loadFully opts) title;
    if askers#?title then for function in askers#title do if loaded.Dictionary#?function then
        for key in methods value loaded.Dictionary#function do if instance(key#0, Function) then replaceMethod(key, function);
    loaded)

-- A script may start with these, which would run this file again or rebuild a package's manual.
installPackage String := opts -> title -> needsPackage title
shadows := new Dictionary
for name in {"restart", "viewHelp"} do getGlobalSymbol(shadows, name) <- Command(x -> if name == "restart" then clearAll())
dictionaryPath = insert(position(dictionaryPath, d -> d === Core.Dictionary), shadows, dictionaryPath)

-- The interpreter numbers every expression, and passes those that succeed to AfterEval.
(evaluated, numbered, current) := (0, 0, -1)
afterEval := Thing.AfterEval
Thing.AfterEval = x -> (evaluated = evaluated + 1; afterEval x)
Thing#{Standard, Print} = x -> null

addEndFunction(() -> (snapshot(); say("finished", {}) << flush))
Core#"certichern" = (k, closure) -> (
    if current >= 0 and (evaluated < 2 or evaluated < lineNumber - numbered) then say("failed", {});
    scope = closure;
    snapshot();
    if current >= lastStatement or asked and current >= lastIfAsked then exit 0;
    -- This call takes no number, so that o1, o2, .. are what they would be without it.
    lineNumber = lineNumber - 1;
    (evaluated, numbered, current) = (0, lineNumber, k);
    say("begin", {toString k}) << flush;)
stopIfError = true
