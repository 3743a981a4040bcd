# Submenus, questions and a confirmation. Every command only prints.
shop:
  message: What now?
  options:
    dev:
      description: Start the development server
      variables:
        port: {prompt: "Which port?", type: int, default: 8080}
      command: echo listening on {{port}}
    test:
      message: Run unit or integration tests?
      env: {NODE_ENV: test}
      options:
        unit:
          description: Fast, no database
          command: echo unit tests passed
        integration:
          description: Needs Docker
          command: [echo database started, echo integration tests passed]
    lint: echo no problems
    deploy:
      description: Ship a build
      aliases: [ship]
      confirm: Deploy {{tag}} to {{region}}?
      variables:
        region: {prompt: "Which region?", choices: [eu, us], default: eu}
        tag: {prompt: "Which tag?", choices-from: echo v1.1; echo v1.0}
        token: {prompt: "Your token?", secret: true}
      env: {TOKEN: "{{token}}"}
      command: echo deployed {{tag}} to {{region}}
