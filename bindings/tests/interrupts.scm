;;; Signals and cancellation during a long call.  A handler that runs three times before one call returns has run
;;; inside it, since a signal that is waiting already is not counted again.

(define base (s:expt 3 20000000))

(cond-expand
 (guile
  (define (with-ticks on-tick thunk)
    (let ((ticks 0))
      (sigaction SIGALRM (lambda (signal) (set! ticks (+ ticks 1)) (on-tick ticks)))
      (dynamic-wind (lambda () (setitimer ITIMER_REAL 0 5000 0 5000))
                    thunk
                    (lambda () (setitimer ITIMER_REAL 0 0 0 0) (sigaction SIGALRM SIG_IGN)))))

  ;; Guile passes signals on from a thread of its own.  A call that ends before any has come through shows
  ;; nothing, and is made again.
  (define (stopped-at tick thunk)
    (let try ((tries 5))
      (let* ((seen 0)
             (on-tick (lambda (ticks) (set! seen ticks) (when (= ticks tick) (throw 'stop))))
             (outcome (catch 'stop
                        (lambda () (with-ticks on-tick (lambda () (thunk) 'finished)))
                        (lambda (key) 'stopped))))
        (if (and (= seen 0) (> tries 1)) (try (- tries 1)) outcome))))

  ;; At the first signal the call is on this thread, and at a later one on a thread of its own.
  (let ((digits (make-string 30000000 #\7)))
    (for-each (lambda (thunk)
                (check (list (stopped-at 1 thunk) (stopped-at 4 thunk)) '(stopped stopped)))
              (list (lambda () (s:expt base 16))
                    (lambda () (s:number->string base))
                    (lambda () (s:string->number digits))
                    (lambda () (apply s:* (make-list 12 base))))))
  (check-growth "interrupted calls" 100
                (lambda () (repeat 20
                                   (stopped-at 1 (lambda () (s:expt base 16)))
                                   (stopped-at 3 (lambda () (s:expt base 16))))))

  ;; A handler that returns does not spoil the call, and may itself use snum.
  (let* ((most 0)
         (power (with-ticks (lambda (ticks) (set! most (s:integer-length (s:expt 2 ticks))))
                           (lambda () (s:expt base 8)))))
    (check (values (> most 3) (modulo power 1000003)) #t (modulo (expt (modulo base 1000003) 8) 1000003)))

  ;; The thread is inside the call once it has run three of these asyncs, with nothing else to run.
  (let* ((served 0)
         (thread (call-with-new-thread (lambda () (s:expt base 16) 'finished))))
    (do ((sent 0 (+ sent 1))) ((or (= served 3) (thread-exited? thread)))
      (usleep 20000)
      (system-async-mark (lambda () (set! served (min 3 (+ served 1)))) thread))
    (cancel-thread thread 'cancelled)
    (check (join-thread thread) 'cancelled))

  (check (with-ticks (lambda (ticks) #f)
                     (lambda () (call-with-blocked-asyncs (lambda () (s:= (s:square base) (s:* base base))))))
         #t))

 (chibi
  ;; Another process sends the signals, since green threads wait for the call.
  (define (with-ticks on-tick thunk)
    (let* ((ticks 0)
           (parent (current-process-id))
           (child (begin (set-signal-action! signal/user1 (lambda (signal) (set! ticks (+ ticks 1)) (on-tick ticks)))
                         (fork))))
      (when (zero? child)
        (execute "sh" (list "sh" "-c" (string-append "while sleep 0.01 && kill -USR1 " (number->string parent)
                                                     "; do :; done 2>/dev/null"))))
      (dynamic-wind (lambda () #f)
                    thunk
                    (lambda () (set-signal-action! signal/user1 #f) (kill child signal/kill) (waitpid child 0)))))

  (let ((thread (current-thread)))
    (check (with-ticks (lambda (ticks) (when (= ticks 3) (thread-interrupt! thread)))
                       (lambda () (guard (e (#t 'stopped)) (s:expt base 16) 'finished)))
           'stopped))

  ;; Handlers that return do not starve the call.
  (let* ((most 0)
         (power (with-ticks (lambda (ticks) (set! most ticks)) (lambda () (s:expt base 8)))))
    (check (values (> most 1) (s:modulo power 1000003)) #t (modulo (expt (s:modulo base 1000003) 8) 1000003)))))
