package org.lelang.verify.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.base.Location;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.verify.problem.Obligation;

/**
 * What gets a verdict of its own.
 *
 * @param subject the signal, the test, or the kind of fault
 * @param place that of a contract
 */
public record Claim(Kind kind, String subject, Optional<Location> place, List<Obligation> obligations) {
    public enum Kind {
        NEVER,
        ALWAYS,
        CONTRACT,
        FAULT
    }

    /**
     * Each guarantee, each assumption of a callee, and each kind of fault. A contract counts once for all instances.
     */
    static List<Claim> ofCorrectness(List<Obligation> all) {
        Map<Incident, List<Obligation>> contracts = all.stream()
                .filter(each -> each.incident().orElseThrow().kind().isContract() && !each.isGranted())
                .collect(Collectors.groupingBy(each -> each.incident().orElseThrow()));
        List<Claim> claims = new ArrayList<>();
        for (Incident contract : Incident.inOrder(contracts.keySet())) {
            claims.add(new Claim(
                    Kind.CONTRACT,
                    contract.kind().spelling(),
                    Optional.of(contract.place()),
                    Objects.requireNonNull(contracts.get(contract))));
        }
        for (Fault fault : Fault.values()) {
            if (!fault.isContract()) {
                List<Obligation> places =
                        all.stream().filter(each -> each.is(fault)).toList();
                claims.add(new Claim(Kind.FAULT, fault.spelling(), Optional.empty(), places));
            }
        }
        return claims;
    }
}
