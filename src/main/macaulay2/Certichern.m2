newPackage(
    "Certichern",
    Version => "1.0.0",
    Headline => "proved characteristic classes and Euler characteristics",
    Keywords => {"Intersection Theory"},
    Configuration => {"program" => "certichern"},
    PackageImports => {"JSON"})

-- Options are told by their names, so this package need not own a symbol that another one owns.
export {
    "CertichernResult", "CertificateFile", "Quick",
    "certichernCSM", "certichernChi", "certichernCommand", "certichernDegrees", "certichernEDDegree",
    "certichernEuler", "certichernExplain", "certichernMLDegree", "certichernMather",
    "certichernMultiplicity", "certichernObstruction", "certichernSegre", "certichernValidate",
    "certichernVerify"}

--------------------------------------------------------------------------------------------------
-- Running the program

configuredProgram = (options Certichern).Configuration#"program"

-- The launcher of the archive or the checkout that this file is part of, if there is one.
ownLaunchers = select(
    apply({"../../bin/certichern", "../../../certichern"}, place -> toAbsolutePath currentFileDirectory | place),
    file -> fileExists file and not isDirectory file)

programName = () -> (
    if getenv "CERTICHERN" != "" then getenv "CERTICHERN"
    else if configuredProgram != "certichern" or #ownLaunchers == 0
    or any(separate(":", getenv "PATH"), folder -> fileExists(folder | "/certichern")) then configuredProgram
    else first ownLaunchers)

-- Makes one word of the shell from any text.
shellWord = text -> concatenate("'", apply(characters text, c -> if c == "'" then "'\\''" else c), "'")

optionOfFlag = hashTable {
    "ample" => "Ample", "certificate" => "CertificateFile", "in" => "Inside", "minus" => "Minus",
    "point" => "Point", "quick" => "Quick", "space" => "Space", "time-limit" => "TimeLimit"}

-- Drops the places in a text that the caller never saw, and names flags as options.
reworded = message -> (
    message = replace("(certichern: )?(error: )?standard input:[0-9]+:[0-9]+: ", "", message);
    message = replace("write '[a-z]+:[^']*' or |, or a line such as '[^']*'", "", message);
    message = replace("--space (projective|affine|torus)", "Space => \"\\1\"", message);
    scanPairs(optionOfFlag, (flag, name) -> message = replace("--" | flag | "\\b", "the option " | name, message));
    replace("certichern chi", "certichernChi", message))

-- Returns the program's output, if it has one and ends with one of the exit codes.
runCertichern = (arguments, input, exitCodes) -> (
    program := programName();
    (inputFile, outputFile, errorFile) := apply(1 .. 3, k -> temporaryFileName());
    inputFile << input << close;
    ended := run concatenate(
        demark(" ", shellWord \ prepend(program, arguments)),
        " <", shellWord inputFile, " >", shellWord outputFile, " 2>", shellWord errorFile);
    (printed, complaints) := (get outputFile, reworded get errorFile);
    scan({inputFile, outputFile, errorFile}, removeFile);
    exitCode := if ended % 256 == 0 then ended // 256 else -1;
    if exitCode == 126 or exitCode == 127
    then error("cannot run ", program, "; put certichern on PATH or set CERTICHERN");
    if not member(exitCode, exitCodes) or printed == ""
    then error("no answer from ", program, "\n", complaints, printed);
    stderr << complaints << flush;
    printed)

-- Exit code 3 is an answer without its proof, and 1 is a refuted claim.
(answered, judged) = ({0, 3}, {0, 1, 3})

unescaped = token -> concatenate apply(select(///[^\\]+|\\u....|\\.///, substring(token, 1, #token - 2)), part ->
    if part#0 != "\\" then part
    else if part#1 == "u" then utf8 value("0x" | substring(part, 2))
    else if part#1 == "n" then "\n" else if part#1 == "t" then "\t" else part#1)

-- The JSON package takes seconds for a long polynomial, and leaves escapes in strings.
readJSON = text -> (
    tokens := select(///"[^"\\]*(\\.[^"\\]*)*"|[\[\]{}]|[-+.0-9a-zA-Z]+///, text);
    position := -1;
    readValue := null;
    readUpTo := closer -> first(while tokens#(position + 1) != closer list readValue(), position = position + 1);
    readValue = () -> (
        token := tokens#(position = position + 1);
        if token == "[" then readUpTo "]"
        else if token == "{" then hashTable pack(2, readUpTo "}")
        else if token#0 == "\"" then unescaped token
        else if match("^(true|false|null|-?[0-9][-+.0-9eE]*)$", token) then value token
        else error("expected JSON from ", programName()));
    readValue())

runForJSON = (arguments, input, exitCodes) -> readJSON runCertichern(append(arguments, "--json"), input, exitCodes)

--------------------------------------------------------------------------------------------------
-- Options

statementOptions = {"Space", "Minus", "Inside", "Ample", "General", "Point"}
flagOfOption = hashTable {
    "Quick" => "quick", "TimeLimit" => "time-limit", "Seed" => "seed", "Threads" => "threads",
    "CertificateFile" => "certificate", "Method" => "method", "Format" => "format", "Full" => "full",
    "Tool" => "tool", "Euler" => "euler", "CSM" => "csm", "Segre" => "segre"}
searchOptions = statementOptions | {"Quick", "TimeLimit", "Seed", "Threads", "CertificateFile", "Method"}

-- Returns the options that are given, by their names.
named = (opts, allowed) -> hashTable for key in keys opts list (
    name := replace("^.*\\$", "", toString key);
    if not member(name, allowed) then error("unknown option ", name, "; the options are ", demark(", ", allowed));
    if opts#key === null then continue else name => opts#key)

flagsOf = given -> for name in sort keys given list (
    setting := given#name;
    if not flagOfOption#?name or setting === false then continue;
    if name == "TimeLimit" then setting = format(0, -1, 1000, 1000, "e", numeric setting);
    if instance(setting, List) then setting = "[" | demark(", ", toString \ setting) | "]";
    "--" | flagOfOption#name | (if setting === true then "" else "=" | toString setting))

--------------------------------------------------------------------------------------------------
-- From Macaulay2's objects to a problem

isToricVariety = X -> instance(X, Variety) and any(ancestors class X, type -> toString type == "NormalToricVariety")

-- Returns the ideal that an argument stands for, and the space that the argument insists on.
zerosOf = X -> (
    if instance(X, Ideal) then (X, null)
    else if instance(X, RingElement) then (ideal X, null)
    else if instance(X, VisibleList) and #X > 0 and all(X, f -> instance(f, RingElement))
    then (ideal toList X, null)
    else if isToricVariety X then (ideal 0_(ring X), "projective")
    else if instance(X, AffineVariety) then (ideal 0_(ring X), "affine")
    else if instance(X, ProjectiveVariety) then (ideal 0_(ring X), "projective")
    else if any(ancestors class X, type -> toString type == "MultiprojectiveVariety") then (ideal X, "projective")
    else error("expected a polynomial, a list of them, an ideal or a variety, not one of class ", toString class X))

polynomialRingOf = R -> (
    S := R;
    while instance(S, QuotientRing) do S = ambient S;
    if not isPolynomialRing S or not isCommutative S then error "expected a commutative polynomial ring";
    if char R != 0 and 1_R != 0 or coefficientRing S =!= QQ and coefficientRing S =!= ZZ
    then error "expected a ring over QQ or ZZ, since the answer is proved in characteristic 0";
    if not (options S).Inverses and any(gens S, x -> leadTerm(x + 1) == 1)
    then error "expected a global monomial order, since a local one makes a local ring";
    S)

-- Returns the equations of a quotient of a polynomial ring.
relationsOf = R -> if not instance(R, QuotientRing) then {} else
    relationsOf ambient R | apply((ideal R)_*, f -> lift(f, polynomialRingOf R))

equationsOf = (I, S) -> apply(I_*, f -> lift(f, S))

-- The certificate keeps the ring's names if the program can read them all.
variableNames = R -> (
    spelt := toString \ gens R;
    readable := all(spelt, name -> match("^[A-Za-z][A-Za-z0-9_]*$", name) and not match("\n", name));
    if readable and #unique spelt == #spelt then spelt else apply(#spelt, k -> "x" | k))

-- Spells a polynomial from its numbers alone.
polynomialText = (f, spelt) -> if f == 0 then "0" else replace("\\+ -", "- ", demark(" + ",
    apply(listForm f, (powers, c) -> demark("*", (if c == 1 and any(powers, e -> e != 0) then {} else {toString c})
        | for k to #spelt - 1 list (
            e := powers#k;
            if e == 0 then continue;
            spelt#k | (if e == 1 then "" else if e > 0 then "^" | e else "^(" | e | ")"))))))

isUnitVector = d -> sum d == 1 and min d >= 0

-- NormalToricVarieties is slow to load, and is loaded already if there is an X.
ampleClassOf = X -> (
    symbols := (package class X).Dictionary;
    toric := name -> (value if symbols#?name then symbols#name else getGlobalSymbol name) X;
    if not toric "isSmooth" or not toric "isProjective" then error "expected a smooth projective toric variety";
    sum entries transpose(toric "fromPicToCl" * toric "nefGenerators"))

-- Returns the keys of a problem that give its space.
spaceOf = (S, own, given) -> (
    if (options S).Inverses then own = "torus";
    space := if given#?"Space" then given#"Space" else if own =!= null then own else "projective";
    if not member(space, {"projective", "affine", "torus"})
    then error "expected Space to be \"projective\", \"affine\" or \"torus\"";
    if own =!= null and own != space and (own, space) != ("affine", "torus")
    then error("the argument lies in a space that is ", own, ", but Space is ", space);
    if space != "projective" and given#?"Ample" then error "expected Ample only in a toric variety";
    hasFan := S.?variety and isToricVariety S.variety;
    if space != "projective" then return {"space" => space};
    ample := if hasFan then ampleClassOf S.variety;
    if given#?"Ample" and not hasFan then ample = given#"Ample"
    else if given#?"Ample" then error "expected no Ample for the ring of a toric variety, which has its own";
    if all(degrees S, d -> d === {1}) then {"space" => "projective"}
    else if ample =!= null then {"space" => "toric", "grading" => degrees S, "ample" => ample}
    else if all(degrees S, isUnitVector) then {"space" => "toric", "grading" => degrees S}
    else error "expected a standard graded ring, the ring of a product of projective spaces, or the option Ample")

-- The ring of a variety is a quotient, and its relations are equations. For a Segre class, an
-- ideal of such a ring lies inside that variety.
problemOf = (command, X, given) -> (
    (I, own) := zerosOf X;
    S := polynomialRingOf ring I;
    spelt := variableNames S;
    -- The zero ideal may have no generators, but an empty "minus" would remove nothing.
    texts := equations -> if #equations == 0 then {"0"} else apply(equations, f -> polynomialText(f, spelt));
    further := name -> (
        J := first zerosOf given#name;
        if polynomialRingOf ring J =!= S then error("expected ", name, " to be an ideal of the same ring");
        (if ring J === ring I then {} else relationsOf ring J) | select(equationsOf(J, S), f -> f != 0));
    (equations, inside) := (equationsOf(I, S), relationsOf ring I);
    if instance(X, Variety) then (equations, inside) = (inside, {})
    else if command != "segre" then (equations, inside) = (equations | inside, {});
    if given#?"Inside" then inside = inside | further "Inside";
    if given#?"Point" and not all(given#"Point", c -> instance(c, ZZ) or instance(c, QQ))
    then error "expected Point to be a list of rational numbers";
    toJSON hashTable(spaceOf(S, own, given) | {
        "variables" => spelt, "ideal" => texts equations,
        "minus" => if given#?"Minus" then texts further "Minus" else {}}
        | (if #inside > 0 then {"in" => texts inside} else {})
        | (if given#?"General" then {"general" => apply(given#"General", d -> flatten {d})} else {})
        | (if given#?"Point" then {"point" => toString \ toList given#"Point"} else {})))

--------------------------------------------------------------------------------------------------
-- From the program's output to a result

-- Returns the dimensions of the factors if the space is a product of projective spaces.
factorsOf = details -> (
    statement := details#"statement";
    if not statement#?"grading" then {details#"n"}
    else if all(statement#"grading", isUnitVector) then apply(sum statement#"grading", size -> size - 1))

chowRings = new MutableHashTable

-- One ring for each space, so that the classes of several calls can be added and compared. In a
-- toric variety that is no product, a class is a polynomial in the basis of the grading.
chowRingOf = (factors, rank) -> (
    if not chowRings#?(factors, rank) then (
        h := getSymbol "h";
        P := ZZ(monoid [if rank == 1 then h else apply(rank, k -> new IndexedVariable from {h, k + 1})]);
        chowRings#(factors, rank) = if factors === null then P else P / ideal apply(rank, k -> P_k^(factors#k + 1)));
    chowRings#(factors, rank))

-- Returns the classes of the grading's unit vectors, in the ring A or else in one of our own.
basisClasses = (A, details) -> (
    factors := factorsOf details;
    grading := if details#"statement"#?"grading" then details#"statement"#"grading" else toList(details#"n" + 1 : {1});
    rank := #first grading;
    if A === null then return gens chowRingOf(factors, rank);
    classes := if numgens A == rank then gens A
    else if numgens A == #grading then (
        -- The generators are the classes of the variables, as in ToricChowRing.
        degreeMap := transpose matrix grading;
        if vars A * sub(gens ker degreeMap, A) == 0 then flatten entries(vars A * sub(id_(ZZ^rank) // degreeMap, A)));
    fits := classes =!= null and char A == 0 and (
        if factors === null then (ideal classes)^(details#"n") != 0 and (ideal classes)^(details#"n" + 1) == 0
        else product(rank, k -> classes#k^(factors#k)) != 0 and all(rank, k -> classes#k^(factors#k + 1) == 0));
    if fits then classes else error "expected the Chow ring of the ambient space")

classOf = (coefficients, classes) -> (
    one := 1_(ring first classes);
    if instance(coefficients, List) then return sum(#coefficients, k -> coefficients#k * classes#0^k);
    0 * one + sum(pairs coefficients, (monomial, c) -> c * one * product(select("h[0-9]+(\\^[0-9]+)?", monomial), power -> (
        numbers := value \ select("[0-9]+", power);
        classes#(numbers#0 - 1)^(if #numbers > 1 then numbers#1 else 1)))))

statementText = details -> (
    statement := details#"statement";
    part := key -> if statement#?key then statement#key else {};
    listed := items -> "(" | demark(", ", toString \ items) | ")";
    zeros := polynomials -> (
        text := listed polynomials;
        "V" | if #text > 300 then substring(text, 0, 300) | " ... [" | #polynomials | "])" else text);
    space := statement#"space";
    concatenate(
        zeros(part "ideal" | apply(part "general", d -> "general form of degree " | listed d)),
        if #part "minus" > 0 then (" minus ", zeros part "minus"),
        if #part "in" > 0 then (" in ", zeros part "in"),
        " in ",
        if space == "affine" then "A^" | details#"n"
        else if space == "torus" then "(C*)^" | details#"n"
        else if factorsOf details =!= null then demark(" x ", apply(factorsOf details, n -> "P^" | n))
        else "the toric variety graded by " | listed(listed \ part "grading") | " with ample class " | listed part "ample",
        " with coordinates ", demark(", ", part "variables"),
        if #part "point" > 0 then (" at ", listed part "point")))

CertichernResult = new Type of HashTable
net CertichernResult := result -> (
    shown := if result#"value" =!= null then result#"value" else result#"details"#"bounds";
    (net shown | "  (" | result#"status" | ")") || wrap(printWidth - 10, "of " | result#"statement"))

classKeys = {"csm", "segre", "mather"}
valueKeys = classKeys | {"euler", "degrees", "ed_degree", "multiplicity", "euler_obstruction", "ml_degree"}
classBeside = hashTable {"euler" => "csm", "degrees" => "segre", "ed_degree" => "mather"}

resultOf = (key, A, details) -> (
    classKey := if classBeside#?key then classBeside#key else key;
    theClass := if member(classKey, classKeys) and details#?classKey then classOf(details#classKey, basisClasses(A, details));
    new CertichernResult from {
        "value" => if member(key, classKeys) then theClass else if details#?key then details#key,
        "status" => details#"status",
        "statement" => statementText details,
        "certificate" => if details#"certificate" =!= null then toAbsolutePath details#"certificate",
        "details" => details}
    | if theClass === null then {} else {"class" => theClass, "coefficients" => details#classKey})

--------------------------------------------------------------------------------------------------
-- The commands

-- Takes X, or X after its Chow ring or its toric variety or both, as CharacteristicClasses does.
splitArguments = arguments -> (
    rest := toList sequence arguments;
    A := if #rest > 1 and instance(first rest, Ring) then first rest;
    if A =!= null then rest = drop(rest, 1);
    if #rest == 2 and isToricVariety first rest and ring first rest === ring first zerosOf last rest then rest = drop(rest, 1);
    if #rest != 1 then error "expected one polynomial, list, ideal or variety; give a subvariety as Inside";
    (A, first rest))

command = (name, key) -> (
    f := method(Dispatch => Thing, TypicalValue => CertichernResult, Options => true);
    f Thing := true >> opts -> arguments -> (
        given := named(opts, searchOptions);
        (A, X) := splitArguments arguments;
        resultOf(key, A, runForJSON({name, "-", "--format=json"} | flagsOf given, problemOf(name, X, given), answered)));
    f)

certichernCSM = command("csm", "csm")
certichernEuler = command("euler", "euler")
certichernChi = command("chi", "euler")
certichernSegre = command("segre", "segre")
certichernDegrees = command("degrees", "degrees")
certichernMather = command("mather", "mather")
certichernEDDegree = command("ed-degree", "ed_degree")
certichernMultiplicity = command("multiplicity", "multiplicity")
certichernObstruction = command("obstruction", "euler_obstruction")
certichernMLDegree = command("ml-degree", "ml_degree")

certificatePath = certificate -> (
    if instance(certificate, CertichernResult) then certificate#"certificate"
    else if instance(certificate, String) then toAbsolutePath certificate
    else error "expected a result, or the path of a certificate")

certichernVerify = method(Dispatch => Thing, TypicalValue => CertichernResult, Options => true)
certichernVerify Thing := true >> opts -> arguments -> (
    arguments = sequence arguments;
    if #arguments > 2 then error "expected a certificate, and perhaps what it must be about";
    given := named(opts, if #arguments == 2 then append(statementOptions, "TimeLimit") else {"TimeLimit"});
    words := {"verify", certificatePath first arguments} | flagsOf given;
    details := runForJSON(words, "", answered);
    claimed := first append(select(valueKeys, key -> details#?key), "segre");
    if #arguments == 2
    then details = runForJSON(words | {"--input=-", "--format=json"}, problemOf(claimed, last arguments, given), answered);
    resultOf(claimed, null, details))

certichernExplain = method(Dispatch => Thing, TypicalValue => String, Options => true)
certichernExplain Thing := true >> opts -> certificate -> runCertichern(
    {"explain", certificatePath certificate} | flagsOf named(opts, {"Format", "Full", "TimeLimit"}), "", answered)

certichernValidate = method(Dispatch => Thing, TypicalValue => HashTable, Options => true)
certichernValidate Thing := true >> opts -> X -> (
    given := named(opts, delete("Quick", searchOptions) | {"Euler", "CSM", "Segre", "Tool"});
    problem := problemOf(if given#?"Segre" then "segre" else "csm", X, given);
    runForJSON({"validate", "-", "--format=json"} | flagsOf given, problem, judged))

certichernCommand = method(TypicalValue => HashTable)
certichernCommand List := words -> runForJSON(toString \ words, "", append(judged, 4))

beginDocumentation()

doc ///
Node
  Key
    Certichern
  Headline
    proved characteristic classes and Euler characteristics
  Description
    Text
      This package calls the program certichern, which proves an invariant over QQ and leaves a
      certificate. It runs the program that the environment variable CERTICHERN names, or else the
      one in the configuration option "program". @TO certichernCSM@ describes the arguments and
      options that all commands share.
    Example
      R = QQ[a..d];
      certichernCSM minors(2, matrix {{a, b, c}, {b, c, d}})
  Subnodes
    certichernCSM
    certichernChi
    certichernSegre
    certichernMather
    certichernMultiplicity
    certichernMLDegree
    certichernVerify
    certichernValidate
    CertichernResult
Node
  Key
    CertichernResult
    (net, CertichernResult)
  Headline
    an invariant with its statement, status and certificate
  Description
    Text
      A hash table with the keys "value", "status" (look for "proved"), "statement" (what the
      certificate is about), "certificate" (a path) and "details" (the whole output of the program).
      Where a class was found it also has "class" and "coefficients": those of h^0 to h^n or, in a
      toric variety, a table from monomials. If the status is "bounded", the value is null, and the
      details have proved "bounds".
Node
  Key
    certichernCSM
    (certichernCSM, Thing)
    Quick
    CertificateFile
  Headline
    the Chern-Schwartz-MacPherson class
  Usage
    certichernCSM X
    certichernCSM(A, X)
  Inputs
    A:QuotientRing
      the Chow ring in which to give the class
    X:Thing
      a polynomial, a list of them, an ideal, or an affine, projective or toric variety, over QQ or ZZ
  Outputs
    :CertichernResult
  Description
    Text
      The ring gives the space: a projective space if its grading is standard, a product of them if
      the degrees are unit vectors, a torus if it has inverses, and a toric variety if it is the ring
      of one. The relations of a quotient ring are further equations.
    Example
      S = QQ[x, y, u, v, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
      certichernCSM(x*u - y*v)
      certichernCSM(x*y - 1, Space => "affine", Minus => x - 1)
    Text
      The options of all commands are these. They are told by name, so "Seed" => 1 works too.
    Code
      UL {
        "Space: \"projective\", \"affine\" or \"torus\"",
        "Ample: an ample class, which makes a graded ring that of a toric variety",
        "Minus: polynomials whose common zeros are removed",
        "General: a list of degrees of general forms that are further equations",
        "Quick: whether to ask for trials only, and no proof",
        "TimeLimit: seconds after which the best answer known is given, with its true status",
        "Seed, Threads, Method: as the program's flags",
        "CertificateFile: where the certificate goes; by default under certificates/"}
Node
  Key
    certichernChi
    (certichernChi, Thing)
    certichernEuler
    (certichernEuler, Thing)
  Headline
    the topological Euler characteristic
  Usage
    certichernChi X
    certichernEuler X
  Description
    Text
      The first takes any route to the number, and is often far faster. The second also finds the
      class of @TO certichernCSM@.
    Example
      R = QQ[x, y, z];
      certichernChi Spec(R / (x*y*z - 1))
      certichernEuler Proj(R / (x*y*z))
Node
  Key
    certichernSegre
    (certichernSegre, Thing)
    certichernDegrees
    (certichernDegrees, Thing)
  Headline
    the Segre class and the projective degrees
  Usage
    certichernSegre X
    certichernSegre(A, X)
    certichernDegrees X
  Description
    Text
      The Segre class is that in the ambient space. With the option Inside, or for an ideal of a
      quotient ring, it is that in the subvariety. See @TO certichernCSM@ for the other options.
    Example
      R = QQ[a..d];
      certichernSegre ideal(a, b)
      certichernSegre(ideal(a, b), Inside => a*c - b*d)
Node
  Key
    certichernMather
    (certichernMather, Thing)
    certichernEDDegree
    (certichernEDDegree, Thing)
  Headline
    the Chern-Mather class, polar degrees and Euclidean distance degree
  Usage
    certichernMather X
    certichernEDDegree X
  Description
    Example
      R = QQ[x, y, z];
      cusp = certichernMather(y^2*z - x^3)
      cusp#"details"#"polar"
Node
  Key
    certichernMultiplicity
    (certichernMultiplicity, Thing)
    certichernObstruction
    (certichernObstruction, Thing)
  Headline
    the multiplicity and the local Euler obstruction at a point
  Usage
    certichernMultiplicity(X, Point => p)
    certichernObstruction(X, Point => p)
  Description
    Example
      R = QQ[x, y, z];
      certichernMultiplicity(y^2*z - x^3, Point => {0, 0, 1})
Node
  Key
    certichernMLDegree
    (certichernMLDegree, Thing)
  Headline
    the maximum likelihood degree
  Usage
    certichernMLDegree X
  Description
    Text
      A projective variety is a model in the simplex; any other lies in a torus.
    Example
      R = QQ[p_0..p_2];
      certichernMLDegree(p_1^2 - 4*p_0*p_2)
Node
  Key
    certichernVerify
    (certichernVerify, Thing)
    certichernExplain
    (certichernExplain, Thing)
  Headline
    check a certificate, and write out its proof
  Usage
    certichernVerify c
    certichernVerify(c, X)
    certichernExplain c
  Inputs
    c:Thing
      a result, or the path of a certificate
    X:Thing
      what the certificate must be about
  Description
    Text
      A certificate that is rejected gives an error. The explanation is a string; its option Format
      is "text", "latex", "appendix" or "html", and with Full => true no step is abridged.
    Example
      R = QQ[x, y, z];
      certichernVerify(certichernCSM(x*y), x*y)
Node
  Key
    certichernValidate
    (certichernValidate, Thing)
    certichernCommand
    (certichernCommand, List)
  Headline
    confirm or refute a claim, or run any other command
  Usage
    certichernValidate(X, Euler => n)
    certichernCommand {"corpus", "run", file}
  Description
    Text
      The claim is one of the options Euler, CSM and Segre, or the answer of the Tool "macaulay2" or
      "singular". Both functions return the program's JSON output as a hash table.
    Example
      R = QQ[x, y, z];
      (certichernValidate(x*y, Euler => 2))#"verdict"
///

TEST ///
-- The twisted cubic is a line of degree 3, whose normal bundle has degree 10.
R = QQ[a..d]
I = minors(2, matrix {{a, b, c}, {b, c, d}})
result = certichernCSM(I, CertificateFile => temporaryFileName())
assert(result#"coefficients" == {0, 0, 3, 2} and result#"status" == "proved")
assert((certichernVerify(result, I))#"class" == result#"class")
assert((certichernSegre(Proj(R / I), CertificateFile => temporaryFileName()))#"coefficients" == {0, 0, 3, -10})
///

TEST ///
-- Three planes through the origin are contractible; three lines of the plane make a triangle.
R = QQ[x, y, z] / (x*y*z)
assert((certichernEuler(Spec R, CertificateFile => temporaryFileName()))#"value" == 1)
assert((certichernEuler(Proj R, CertificateFile => temporaryFileName()))#"value" == 3)
///
