package com.mill.web;

import com.mill.dao.SackDao;
import com.mill.model.Sack;
import java.util.function.Supplier;
import java.util.stream.*;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.*;
import org.springframework.transaction.event.*;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@Service
public class Miller {
    @Autowired
    private SackDao sacks;
    @Autowired
    private ApplicationEventPublisher events;

    static String scope() {
        return TransactionSynchronizationManager.getCurrentTransactionName() + " "
            + TransactionSynchronizationManager.isActualTransactionActive() + " "
            + TransactionSynchronizationManager.isSynchronizationActive() + " "
            + TransactionSynchronizationManager.isCurrentTransactionReadOnly() + "\n";
    }

    @Transactional(propagation = Propagation.SUPPORTS, readOnly = true)
    public String supports() { return scope(); }

    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    public String notSupported() { return scope(); }

    @Transactional
    public String required(Supplier<String> inner) { return inner.get(); }

    @Transactional
    public int addOne(String grain) { return sacks.add(new Sack(grain, 1)); }

    @Transactional
    public void addAllAndFail(String... grains) {
        throw new IllegalStateException("added " + Stream.of(grains).map(grain -> sacks.add(new Sack(grain, 1))).collect(Collectors.toList()));
    }

    @Transactional
    public void announce(String grain, boolean fails) {
        events.publishEvent(new Sack(grain, 0));
        System.out.println("published " + grain);
        if (fails) throw new IllegalStateException();
    }

    @TransactionalEventListener
    public void committed(Sack sack) { System.out.println("committed " + sack); }

    @TransactionalEventListener(phase = TransactionPhase.AFTER_ROLLBACK)
    public void undone(Sack sack) { System.out.println("undone " + sack); }
}
