# Settles last month on embedded Spark, in one pod. An example: it has not been run on Kubernetes.
# The claim holds the unpacked archive in backcast/, the input in market/ and the results in results/.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: backcast-monthly
spec:
  schedule: "0 6 5 * *"
  timeZone: America/Chicago
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      # A retry is safe: it repairs whatever a killed pod left.
      backoffLimit: 2
      podFailurePolicy:
        rules:
          # Status 2 is bad input, which a retry will not mend.
          - action: FailJob
            onExitCodes: {containerName: backcast, operator: In, values: [2]}
      template:
        spec:
          restartPolicy: Never
          containers:
            - name: backcast
              image: eclipse-temurin:17-jre
              command: [/data/backcast/bin/monthly]
              args: [--input, /data/market, --results, /data/results, --heap, 4g]
              env:
                - {name: BACKCAST_LOG, value: /dev/stderr}
              resources:
                requests: {cpu: "2", memory: 5Gi}
                limits: {memory: 5Gi}
              volumeMounts:
                - {name: data, mountPath: /data}
          volumes:
            - name: data
              persistentVolumeClaim: {claimName: backcast}
