-- Prints a list of integers, or else whatever the tool returned.
say = v -> print("certichern-class: " | (
    if instance(v, List) then demark(" ", apply(v, toString)) else toString v));

-- A class of P^n, by its coefficients.
coefficientAt = (c, i) -> sum(select(listForm c, t -> sum first t == i), last);
report = c -> say(
    if instance(c, ZZ) then apply(numgens R, i -> c * 0^i)
    else if instance(c, RingElement) then apply(numgens R, i -> coefficientAt(c, i))
    else c);

-- A class of a toric space, term by term. Its ring has one generator for each of these degrees.
reportIn = (classes, c) -> (
    H := ZZ(monoid[Variables => degreeLength R]);
    images := apply(classes, d -> sum(#d, k -> d#k * H_k));
    say(
        if instance(c, ZZ) then append(toList(numgens H : 0), c)
        else if instance(c, RingElement)
        then flatten apply(
            listForm(0_H + sum(listForm c, t -> t#1 * product(#images, k -> images#k^(t#0#k)))),
            t -> append(t#0, t#1))
        else c));
