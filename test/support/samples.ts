/** Has one finding, a `leak/return` at 8:33. */
export const LEAKY = `package shop;
import java.util.*;

// Größe in €
public class Cart {
\tprivate final List<String> größe = new ArrayList<>();
\tpublic void add(String line) { größe.add(line); }
\tpublic List<String> lines() { return größe; }
}
`;

/** Has one finding, an error of `order/undeclared` on line 4. */
export const UNDECLARED = `module GEAR;
public class Gear { public int zähne; }
module AXLE;
public class Axle { private Gear größe; }
`;
