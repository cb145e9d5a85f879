package org.lelang.backends.c;

import java.util.regex.Pattern;
import org.lelang.backends.text.CKeywords;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.module.ModuleInterface;

/** The names that C can take, beside its library. */
final class CNames {
    /** Families of macros: the formats of integers, the locks of atomics, and the limits of floating types. */
    private static final Pattern MACRO_FAMILIES =
            Pattern.compile("(PRI|SCN)[diouxXbB]((LEAST|FAST)?(8|16|32|64)|MAX|PTR)|ATOMIC_\\w+_LOCK_FREE"
                    + "|(FLT|L?DBL)_((DECIMAL_|MANT_)?DIG|EPSILON|HAS_SUBNORM|TRUE_MIN|(MIN|MAX)((_10)?_EXP)?)");
    /**
     * The other macros that the standard headers define, with what POSIX and Linux add to them. The {@code I} of
     * {@code complex.h} is left out: many signals have that name, and few controllers that header.
     */
    private static final String MACROS =
            """
            AIO_PRIO_DELTA_MAX ATOMIC_FLAG_INIT BC_BASE_MAX BC_DIM_MAX BC_SCALE_MAX BC_STRING_MAX BIG_ENDIAN
            BYTE_ORDER CHARCLASS_NAME_MAX CLOCK_BOOTTIME CLOCK_BOOTTIME_ALARM CLOCK_MONOTONIC CLOCK_MONOTONIC_COARSE
            CLOCK_MONOTONIC_RAW CLOCK_PROCESS_CPUTIME_ID CLOCK_REALTIME CLOCK_REALTIME_ALARM CLOCK_REALTIME_COARSE
            CLOCK_TAI CLOCK_THREAD_CPUTIME_ID COLL_WEIGHTS_MAX DECIMAL_DIG DELAYTIMER_MAX E2BIG EACCES EADDRINUSE
            EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE EBADF EBADFD EBADMSG EBADR EBADRQC EBADSLT EBFONT
            EBUSY ECANCELED ECHILD ECHRNG ECOMM ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDEADLOCK EDESTADDRREQ
            EDOTDOT EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EHWPOISON EIDRM EILSEQ EINPROGRESS EINTR
            EINVAL EIO EISCONN EISDIR EISNAM EKEYEXPIRED EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT EL3RST
            ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP EMEDIUMTYPE EMFILE EMLINK EMSGSIZE EMULTIHOP
            ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH ENFILE ENOANO ENOBUFS ENOCSI ENODATA ENODEV ENOENT
            ENOEXEC ENOKEY ENOLCK ENOLINK ENOMEDIUM ENOMEM ENOMSG ENONET ENOPKG ENOPROTOOPT ENOSPC ENOSR ENOSTR
            ENOSYS ENOTBLK ENOTCONN ENOTDIR ENOTEMPTY ENOTNAM ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO
            EOPNOTSUPP EOVERFLOW EOWNERDEAD EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE EREMCHG
            EREMOTE EREMOTEIO ERESTART ERFKILL EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESRMNT ESTALE ESTRPIPE
            ETIME ETIMEDOUT ETOOMANYREFS ETXTBSY EUCLEAN EUNATCH EUSERS EWOULDBLOCK EXDEV EXFULL EXPR_NEST_MAX
            FD_SETSIZE FE_ALL_EXCEPT FE_DFL_ENV FE_DIVBYZERO FE_DOWNWARD FE_INEXACT FE_INVALID FE_OVERFLOW
            FE_TONEAREST FE_TOWARDZERO FE_UNDERFLOW FE_UPWARD FLT_EVAL_METHOD FLT_RADIX FLT_ROUNDS FP_ILOGB0
            FP_ILOGBNAN FP_INFINITE FP_NAN FP_NORMAL FP_SUBNORMAL FP_XSTATE_MAGIC1 FP_XSTATE_MAGIC2
            FP_XSTATE_MAGIC2_SIZE FP_ZERO HOST_NAME_MAX HUGE_VALF HUGE_VALL LC_ADDRESS LC_ADDRESS_MASK LC_ALL
            LC_ALL_MASK LC_COLLATE LC_COLLATE_MASK LC_CTYPE LC_CTYPE_MASK LC_GLOBAL_LOCALE LC_IDENTIFICATION
            LC_IDENTIFICATION_MASK LC_MEASUREMENT LC_MEASUREMENT_MASK LC_MESSAGES LC_MESSAGES_MASK LC_MONETARY
            LC_MONETARY_MASK LC_NAME LC_NAME_MASK LC_NUMERIC LC_NUMERIC_MASK LC_PAPER LC_PAPER_MASK LC_TELEPHONE
            LC_TELEPHONE_MASK LC_TIME LC_TIME_MASK LINE_MAX LITTLE_ENDIAN LOGIN_NAME_MAX L_ctermid MATH_ERREXCEPT
            MATH_ERRNO MAX_CANON MAX_INPUT MB_LEN_MAX MINSIGSTKSZ MQ_PRIO_MAX M_1_PI M_2_PI M_2_SQRTPI M_E M_LN10
            M_LN2 M_LOG10E M_LOG2E M_PI M_PI_2 M_PI_4 M_SQRT1_2 M_SQRT2 NAME_MAX NFDBITS NGREG NGROUPS_MAX NSIG
            ONCE_FLAG_INIT PATH_MAX PDP_ENDIAN PIPE_BUF PTHREAD_DESTRUCTOR_ITERATIONS PTHREAD_KEYS_MAX
            PTHREAD_STACK_MIN P_tmpdir RE_DUP_MAX RTSIG_MAX SA_INTERRUPT SA_NOCLDSTOP SA_NOCLDWAIT SA_NODEFER
            SA_NOMASK SA_ONESHOT SA_ONSTACK SA_RESETHAND SA_RESTART SA_SIGINFO SA_STACK SEM_VALUE_MAX SIGABRT
            SIGALRM SIGBREAK SIGBUS SIGCHLD SIGCLD SIGCONT SIGEMT SIGFPE SIGHUP SIGILL SIGINFO SIGINT SIGIO SIGIOT
            SIGKILL SIGLOST SIGPIPE SIGPOLL SIGPROF SIGPWR SIGQUIT SIGRTMAX SIGRTMIN SIGSEGV SIGSTKFLT SIGSTKSZ
            SIGSTOP SIGSYS SIGTERM SIGTRAP SIGTSTP SIGTTIN SIGTTOU SIGURG SIGUSR1 SIGUSR2 SIGVTALRM SIGWINCH SIGXCPU
            SIGXFSZ SIG_BLOCK SIG_DFL SIG_ERR SIG_IGN SIG_SETMASK SIG_UNBLOCK SSIZE_MAX TIMER_ABSTIME TIME_UTC
            TSS_DTOR_ITERATIONS TTY_NAME_MAX WCONTINUED WEOF WEXITED WNOHANG WNOWAIT WSTOPPED WUNTRACED
            XATTR_LIST_MAX XATTR_NAME_MAX XATTR_SIZE_MAX complex imaginary math_errhandling noreturn sa_handler
            sa_sigaction si_addr si_addr_lsb si_arch si_band si_call_addr si_fd si_int si_lower si_overrun si_pid
            si_pkey si_ptr si_status si_stime si_syscall si_timerid si_uid si_upper si_utime si_value
            sigev_notify_attributes sigev_notify_function""";
    /**
     * Keywords, and macros, which would replace a member's name. So would the limits of integer types and the include
     * guards, and names that start with an underscore are C's own.
     */
    private static final NameRules MEMBERS = NameRules.of(
                    "(?!(U?INT\\w*|S?CHAR|UCHAR|U?SHRT|U?L?LONG|SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC)_(MIN|MAX|WIDTH)$"
                            + "|LE_(\\w+_H|PART|SLIDES|BYTES)$)[A-Za-z]\\w*",
                    """
            BUFSIZ CHAR_BIT CLOCKS_PER_SEC EDOM EOF ERANGE EXIT_FAILURE EXIT_SUCCESS FILENAME_MAX FOPEN_MAX HUGE_VAL
            INFINITY L_tmpnam MB_CUR_MAX NAN NDEBUG NULL RAND_MAX SEEK_CUR SEEK_END SEEK_SET TMP_MAX errno i386
            linux stderr stdin stdout unix""",
                    false)
            .reserving(CKeywords.ALL)
            .avoiding(NameRules.words(MACROS)::contains)
            .avoiding(MACRO_FAMILIES.asMatchPredicate());
    /** The other standard headers, and the prefixes that make a standard name with {@code _init}. */
    private static final String LIBRARY =
            """
            assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
            stdatomic stdbit stdckdint stdnoreturn syslimits tgmath threads time uchar wchar wctype
            atomic cnd mtx""";
    /** A module's name is only ever a prefix, and a file name. It must not hide a header: one of ours in any case. */
    private static final NameRules MODULES = NameRules.of(
                    "[A-Za-z]\\w*",
                    "alloca endian features stdarg stdbool stddef stdint stdio stdlib string strings",
                    true)
            .avoiding(NameRules.words(LIBRARY)::contains);

    private CNames() {}

    static NameRules members() {
        return MEMBERS;
    }

    /** The variables of a step must not hide what it uses. */
    static NameRules variables(String module) {
        return MEMBERS.reserving("state next in out i")
                .avoiding(name ->
                        name.matches("u?int\\d+_t") || name.startsWith(module + "_") && !name.matches(".*_\\d+"));
    }

    static TargetNames of(ModuleInterface signals) {
        return TargetNames.withArrays(signals, MODULES, MEMBERS);
    }

    /** The names that serve a program which leaves most of the library alone. Programs may rely on these too. */
    static TargetNames lenient(ModuleInterface signals) {
        return TargetNames.withArrays(signals, MODULES.lenient(), MEMBERS.lenient());
    }
}
