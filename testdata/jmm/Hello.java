// Greets whoever is there.
class Hello {
    String s = "hi";
}
