package example;

public class Greeter {
  public static void main(String[] names) {
    System.out.println("Hello, " + (names.length == 0 ? "world" : String.join(" and ", names)));
  }
}
