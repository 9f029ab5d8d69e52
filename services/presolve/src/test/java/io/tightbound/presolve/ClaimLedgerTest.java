package io.tightbound.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.presolve.ClaimLedger.Claim;
import io.tightbound.presolve.ClaimLedger.Verdict;
import org.junit.jupiter.api.Test;

class ClaimLedgerTest {

    private static final Claim FIRST = new Claim("a", "0-0", 0);

    private final ClaimLedger ledger = new ClaimLedger(2);

    @Test
    void theFirstClaimInTheLogWins() {
        Claim rival = new Claim("b", "0-1", 0);
        ledger.enter("job", FIRST);
        ledger.enter("job", rival);

        assertThat(ledger.verdict("job", FIRST)).contains(Verdict.ADMITTED);
        assertThat(ledger.verdict("job", rival)).contains(Verdict.CONFLICT);
    }

    @Test
    void tellsARedeliveryFromARepeat() {
        ledger.enter("job", FIRST);

        assertThat(ledger.verdict("job", new Claim("a", "0-0", 500))).contains(Verdict.ADMITTED);
        assertThat(ledger.verdict("job", new Claim("a", "0-9", 500))).contains(Verdict.REPEAT);
    }

    @Test
    void anIdIsFreeAgainAfterADay() {
        Claim late = new Claim("b", "0-1", ClaimLedger.LIFETIME.toMillis() + 1);
        ledger.enter("job", FIRST);
        assertThat(ledger.verdict("job", late)).isEmpty();

        ledger.enter("job", late);

        assertThat(ledger.verdict("job", late)).contains(Verdict.ADMITTED);
    }

    @Test
    void forgetsTheOldestIdPastItsCapacity() {
        ledger.enter("one", FIRST);
        ledger.enter("two", FIRST);
        ledger.enter("three", FIRST);

        assertThat(ledger.verdict("one", FIRST)).isEmpty();
        assertThat(ledger.verdict("two", FIRST)).isPresent();
    }
}
