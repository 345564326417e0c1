package programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialDivisionTest {
    @ParameterizedTest
    @CsvSource({"2, 2", "4, 2", "49, 7", "91, 7", "97, 97", "221, 13", "223, 223", "30031, 59", "2147483647, 2147483647"
    })
    void findsTheLeastPrimeFactor(int x, int expected) {
        assertEquals(expected, TrialDivision.leastPrimeFactor(x));
    }
}
