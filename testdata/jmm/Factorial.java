package samples;

import java.lang.System;

// Multiplies the numbers from n down to 1.
public class Factorial {
    static int of(int n) {
        int product = 1;
        while (n > 0) {
            product = product * n--;
        }
        return product;
    }

    public static void main(String[] args) {
        System.out.println("6! = " + of(6));
    }
}
