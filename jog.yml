jog:
  message: What shall we do with jog itself?
  options:
    build:
      description: Package it, with no checks
      command: mvn --quiet -Dquick -Dmaven.test.skip package
    test:
      description: Run every check and test
      command: mvn verify
      options:
        one:
          description: Run one test class
          variables:
            class:
              prompt: Which class?
              choices-from: find . -name '*Test.java' -o -name '*IT.java' | sed 's,.*/,,; s,.java,,' | sort
          command: mvn --quiet -Dquick -Dsurefire.failIfNoSpecifiedTests=false -Dfailsafe.failIfNoSpecifiedTests=false -Dtest='%regex[.*/{{class}}(?<=Test).class]' -Dit.test='%regex[.*/{{class}}(?<=IT).class]' verify
    format:
      description: Format the Java sources
      command: mvn --quiet spotless:apply
    docs:
      description: Bring the page of these tasks up to date
      command: ./jog --docs --out docs/tasks.md
    ci:
      description: Install the tests' tools, then run all that CI runs
      command: .ci/run
