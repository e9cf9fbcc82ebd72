/** For a check that shares its cores and soon ends. Node's helper threads would otherwise cost more than they save. */
export const SHORT_RUN = ['--no-turbo-inlining', '--single-threaded-gc'];
